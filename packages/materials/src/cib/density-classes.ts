/** The name of a density class of the CIB code of 1983. */
export type CibDensityClassName = 'D300' | 'D400' | 'D500' | 'D600' | 'D800';

/** What goes by density and not by strength class. Strengths in MPa. */
export interface CibDensityClass {
  /** The least 5th percentile of oven-dry mass over conditioned volume, relative to water. */
  readonly relativeDensity: number;
  readonly ft90: number;
  readonly fc90: number;
}

/** CIB code 1983, as given in Table 8-2 of the UNIDO survey of timber codes (1992). */
export const cibDensityClasses: Readonly<Record<CibDensityClassName, CibDensityClass>> = {
  D300: { relativeDensity: 0.32, ft90: 0.4, fc90: 2 },
  D400: { relativeDensity: 0.4, ft90: 0.5, fc90: 3 },
  D500: { relativeDensity: 0.5, ft90: 0.65, fc90: 4.5 },
  D600: { relativeDensity: 0.63, ft90: 0.85, fc90: 6.8 },
  D800: { relativeDensity: 0.78, ft90: 1.1, fc90: 10.1 },
};
