import { type Beam, beam, beams } from '@timbercodes/elements/beam';
import { type Column, column } from '@timbercodes/elements/column';
import { type Frame, frame } from '@timbercodes/elements/frame';
import { type Connection, type Joint, joint, type JointRules, joints } from '@timbercodes/elements/joint';
import { loads } from '@timbercodes/elements/loads';
import { type Member, member, members } from '@timbercodes/elements/member';
import {
  type Check,
  checker,
  type CodeProfile,
  type Context,
  cover,
  NotChecked,
  type WrittenElement,
} from '@timbercodes/profile';
import { deflectionOptions, type HistoricalOptions } from './deflection.js';
import { type Loading, loadRules } from './loads.js';
import { memberRules } from './members.js';
import type { StressRules } from './stresses.js';

/** An element as a job writes it. */
export type HistoricalElement =
  | WrittenElement<'member', Member, HistoricalOptions>
  | WrittenElement<'beam', Beam, HistoricalOptions>
  | WrittenElement<'column', Column, HistoricalOptions>
  | WrittenElement<'frame', Frame, HistoricalOptions>
  | WrittenElement<'joint', Joint, HistoricalOptions>;

/** One code of the survey. Its id is also the name of its basis, to and from which no values are carried. */
interface SurveyedCode
  extends Pick<CodeProfile, 'id' | 'name' | 'edition'>, Partial<Pick<CodeProfile, 'units' | 'catalogues'>> {
  readonly stresses: StressRules;
  /** The names under which `factors` overrides. */
  readonly factors?: readonly string[];
  readonly sharesLoad?: boolean;
  readonly loading: Loading;
  /** Warns of a joint that breaks a rule of detailing. */
  readonly detailing?: (joint: Connection, context: Context) => void;
}

function jointRules({ detailing }: SurveyedCode): JointRules {
  return {
    features: [],
    reads: [],
    design(connection, context) {
      detailing?.(connection, context);
      throw new NotChecked(
        'The survey describes the fastener tables of this code but prints none, so no joint can be checked.',
      );
    },
  };
}

export function profileOf(code: SurveyedCode): CodeProfile {
  const { id, name, edition, units = 'si', catalogues = [], stresses, factors, loading } = code;
  return {
    id,
    name,
    edition,
    units,
    basis: id,
    catalogues,
    caution: `${edition}, as summarised by UNIDO 1992; for comparison, not for design.`,
    coverage: [
      cover(members, memberRules(stresses, code), { factors }),
      cover(loads, loadRules(loading), { options: loading.deflection ? [deflectionOptions] : [] }),
      cover(beams, { shearDeformation: (asked) => asked ?? false, shearRelief: () => undefined }),
      cover(joints, jointRules(code)),
    ],
  };
}

export const checkerOf = (profile: CodeProfile): Check<HistoricalElement> =>
  checker(() => ({ profiles: [profile], kinds: [member, beam, column, frame, joint], partial: true }));
