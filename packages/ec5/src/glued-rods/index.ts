import { gluedRods, type GluedRods } from '@timbercodes/elements/glued-rods';
import { type Check, checker, type WrittenElement } from '@timbercodes/profile';
import type { AnnexOptions } from '../annex-options.js';
import { libraryOf } from '../profile.js';
import { gluedRodsRules } from './rules.js';

/** Checks glued-in rods with the factors of Eurocode 5, and carries nothing else. */
export const check: Check<WrittenElement<'glued-rods', GluedRods, AnnexOptions>> = /* @__PURE__ */ checker(() =>
  libraryOf([gluedRods], (annex) => [gluedRodsRules(annex)]),
);
