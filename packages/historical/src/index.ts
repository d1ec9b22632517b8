import type { CodeProfile } from '@timbercodes/profile';
import { profile as as1988 } from './as1720-1988/profile.js';
import { profile as junac } from './junac/profile.js';
import { profile as ms544 } from './ms544-1978/profile.js';
import { profile as nbr7190 } from './nbr7190-1982/profile.js';
import { profile as nds1986 } from './nds1986/profile.js';
import { profile as philippines } from './philippines/profile.js';

export {
  as1975NailLoad,
  type As1988ClearWood,
  as1988JointGroup,
  as1988StabilityFactor,
  as1988StrengthGroup,
  as1988StrengthGroupByDensity,
  as1988StressGrade,
} from './as1720-1988/index.js';
export {
  checkJapanBrace,
  checkJapanColumn,
  type JapanBrace,
  type JapanColumn,
  type JapanFinding,
} from './japan/index.js';
export { junacAllowableStresses, type JunacClearWood, junacGroup, junacTransitionSlenderness } from './junac/index.js';
export { ms544PrototypeFactor } from './ms544-1978/index.js';
export { nbr7190AllowableStresses, type Nbr7190ClearWood, nbr7190TransitionSlenderness } from './nbr7190-1982/index.js';
export {
  type Nds1986AllowableStresses,
  nds1986AllowableStresses,
  type Nds1986ClearWood,
  nds1986LowerModulus,
  nds1986StrengthRatios,
} from './nds1986/index.js';
export { philippinesJointGroup } from './philippines/index.js';
export type { HistoricalOptions } from './working-stress/deflection.js';
export type { HistoricalElement } from './working-stress/profile.js';

/** The six working-stress codes of the UNIDO survey of 1992. For comparison, not for design. */
export const profiles: readonly CodeProfile[] = [junac, nds1986, nbr7190, philippines, ms544, as1988];
