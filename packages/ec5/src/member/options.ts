import { field, type OptionSet } from '@timbercodes/profile';

export interface MemberOptions {
  readonly criticalStress?: 'simple' | 'general';
  readonly support?: 'discrete' | 'continuous';
  readonly exposed?: boolean;
}

const { choice, described, flag, optional } = field;

export const memberOptions: OptionSet<MemberOptions> = {
  fields: {
    criticalStress: described(
      'Lateral buckling by (6.32) or (6.31); by default (6.32) for solid softwood only.',
      optional(choice(['simple', 'general'])),
    ),
    support: described(
      'The support under a bearing; discrete by default, continuous for a sill.',
      optional(choice(['discrete', 'continuous'])),
    ),
    exposed: described('Exposed to rain and sun, where the annex lowers k_cr for it.', optional(flag())),
  },
};
