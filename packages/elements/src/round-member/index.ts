export { type RoundMember, roundMember } from './kind.js';
export { type Pole, type RoundMemberRules, roundMembers } from './rules.js';
