import type { CibDensityClassName } from '@timbercodes/materials/cib';
import { field, type OptionSet } from '@timbercodes/profile';
import type { FailureClass, SafetyFormat } from './factors/safety.js';

/** The options for safety and density, which every element reads. */
export interface BasisOptions {
  readonly safety?: SafetyFormat;
  readonly failureClass?: FailureClass;
  readonly factoryControl?: boolean;
  readonly densityClass?: CibDensityClassName;
}

export const basisOptions: OptionSet<BasisOptions> = {
  fields: {
    safety: field.option('The set of partial coefficients; ceb if left out.', field.choice(['ceb', 'nkb'])),
    failureClass: field.option(
      'The consequences of failure; serious if left out.',
      field.choice(['less serious', 'serious', 'very serious']),
    ),
    factoryControl: field.option('Under nkb: made under factory control. True for glulam if left out.', field.flag()),
    densityClass: field.option(
      'For joints, self-weight and, in 1983, strengths across the grain.',
      field.choice(['D300', 'D400', 'D500', 'D600', 'D800']),
    ),
  },
};
