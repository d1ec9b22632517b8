import { asTerm, tabulated, type Term, term, type Value } from '@timbercodes/calc';

/** The two sets of partial coefficients that the draft quotes: the CEB's, and the Nordic committee's. Never mix them. */
export type SafetyFormat = 'ceb' | 'nkb';

/** The consequences of failure (Table 3.3.2a). */
export type FailureClass = 'less serious' | 'serious' | 'very serious';

/** The partial coefficients on loads of one format. */
export interface LoadCoefficients {
  readonly permanent: number;
  /** On permanent load that works against the variable loads. */
  readonly favourable: number;
  readonly variable: number;
}

/** CIB 1979 3.3.1. The accidental load itself takes 1 in both formats. */
export const loadCoefficients: Readonly<
  Record<SafetyFormat, LoadCoefficients & { readonly accidental: LoadCoefficients }>
> = {
  ceb: { permanent: 1.35, favourable: 1, variable: 1.5, accidental: { permanent: 1.1, favourable: 0.9, variable: 1 } },
  nkb: { permanent: 1, favourable: 0.8, variable: 1.3, accidental: { permanent: 1, favourable: 1, variable: 1.3 } },
};

const consequences: Readonly<Record<FailureClass, number>> = { 'less serious': 0.9, serious: 1, 'very serious': 1.1 };
const ofMaterial = { label: 'partial coefficient on strength', clause: 'CIB 1979 3.3.2', role: 'safety' } as const;

/** γm = γm1 γn (CIB 1979 3.3.2). `controlled`: made under factory control, or tested, which counts under `nkb` alone. */
export function materialCoefficient(
  format: SafetyFormat,
  failureClass: FailureClass = 'serious',
  controlled = false,
): Term {
  const basic =
    format === 'ceb'
      ? tabulated('gamma_m_1', 1.4, 'CEB coefficients, timber')
      : tabulated(
          'gamma_m_1',
          controlled ? 1.4 : 1.5,
          `NKB coefficients, ${controlled ? 'with' : 'without'} factory control`,
        );
  const byClass = tabulated('gamma_n', consequences[failureClass], `CIB 1979 Table 3.3.2a, ${failureClass}`);
  return term('gamma_m', ofMaterial)`${basic} * ${byClass}`;
}

/** γm times the mean load coefficient (Larsen, CIB-W18/11-1-1), from the share of the load that is variable, 0 to 1. */
export function overallSafetyFactor(format: SafetyFormat, variableShare: Value): Term {
  const { permanent, variable } = loadCoefficients[format];
  const source = `${format.toUpperCase()} coefficients`;
  const [g, q, share] = [
    tabulated('gamma_g', permanent, source),
    tabulated('gamma_q', variable, source),
    asTerm(variableShare, 'chi'),
  ];
  return term('gamma', {
    label: 'overall safety factor',
  })`${materialCoefficient(format)} * (${g} * (1 - ${share}) + ${q} * ${share})`;
}
