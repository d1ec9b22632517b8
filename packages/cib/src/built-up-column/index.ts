import { type BuiltUpColumn, builtUpColumn } from '@timbercodes/elements/built-up-column';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { builtUpRules } from '../built-up/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { CibOptions } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks built-up columns to the CIB code, and carries no other kind of element. */
export const check: KindCheck<'built-up-column', BuiltUpColumn, CibOptions> = /* @__PURE__ */ kindChecker(
  builtUpColumn,
  profilesOf,
  [builtUpRules, memberRules, loadsRules],
);
