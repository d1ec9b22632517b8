import { term } from '@timbercodes/calc';
import * as statistics from '@timbercodes/statistics';
import { unitSize } from '@timbercodes/units';

const each = (input, find) => (Array.isArray(input) ? input.map((one) => find(one)) : find(input));

const factors = {
  tolerance: statistics.toleranceFactor,
  'tolerance-known': (n, level) => statistics.toleranceFactor(n, { ...level, covKnown: true }),
  'en14358-approximation': statistics.approximateToleranceFactor,
  prediction: statistics.predictionFactor,
  'prediction-known': (n, level) => statistics.predictionFactor(n, { ...level, covKnown: true }),
  mean: statistics.meanFactor,
};

const methodOf = {
  normal: 'nordic-normal',
  lognormal: 'nordic-lognormal',
  meanLower: 'mean-lower-bound',
  en14358Lognormal: 'en14358-lognormal',
  en14358Normal: 'en14358-normal',
  en14358Nonparametric: 'en14358-nonparametric',
  en1990Normal: 'en1990-normal',
  en1990Lognormal: 'en1990-lognormal',
  astmToleranceLimit: 'astm-d2915-nonparametric',
  astmPointEstimate: 'astm-d2915-point-estimate',
  as4063Lognormal: 'as4063-lognormal',
  as4063Nonparametric: 'as4063-nonparametric',
};

const sectionOf = ({ b_mm, h_mm, bw_mm, hw_mm, hb_mm }) => ({ b: b_mm, h: h_mm, bw: bw_mm, hw: hw_mm, hb: hb_mm });
const gradeOf = (given) => ({ fm: given.fk_MPa, E: given.E0mean_MPa, density: given.rhok_kg_m3 });

export const topics = {
  'k-factor': ({ method, n, p, confidence }) => ({
    k: each(n, (size) => factors[method](size, { fractile: p, confidence })),
  }),

  'order-statistic': ({ n, p, confidence }) => ({
    rank: each(n, (size) => statistics.toleranceRank(size, { fractile: p, confidence })),
  }),

  'characteristic-value': ({ values, unit }) => {
    const { n, mean, sd, methods } = statistics.studySample({ values, unit });
    const by = (name) => methods.find(({ method }) => method === name);
    return {
      n,
      mean,
      sd,
      ...Object.fromEntries(Object.entries(methodOf).map(([key, name]) => [key, by(name).characteristic])),
      astmRank: by('astm-d2915-nonparametric').rank,
      en14358LognormalApproximate: statistics.characteristicValue(values, 'en14358-lognormal', {
        factor: 'approximation',
      }).value,
    };
  },

  'weibull-fit': ({ values }) => ({
    ...statistics.fitWeibull(values),
    x05: statistics.characteristicValue(values, 'weibull').value,
  }),

  'astm-allowable': ({ values, property }) => ({
    allowable: statistics.allowableValue(
      statistics.characteristicValue(values, 'astm-d2915-nonparametric').value,
      property,
    ),
  }),

  'i-beam-calculation': ({ rules, section, ...given }) => {
    const materials = Object.fromEntries(Object.entries(given).map(([key, value]) => [key.replace('_MPa', ''), value]));
    return {
      M_kNm: statistics.iBeamMoment(sectionOf(section), materials, rules).value / 1e6,
      V_kN: statistics.iBeamShear(sectionOf(section), materials, rules).value / 1e3,
    };
  },

  'i-beam-testing': ({ mode, reference_MPa, k, tests, applyTo }) => {
    const model = (section) => statistics.iBeamModel(sectionOf(section), mode, reference_MPa).value;
    const measured = tests.flatMap(({ section, Fu_kN }) =>
      Fu_kN.map((load) => statistics.iBeamResistance(load * 1e3, sectionOf(section), mode).value),
    );
    const predicted = tests.flatMap(({ section, Fu_kN }) => Fu_kN.map(() => model(section)));
    const { mean, sd } = statistics.summarise(measured.map((value, index) => value / predicted[index]));
    const characteristic = statistics.modelCoefficient({ measured, predicted }, { rules: 'nordic', k }).value.value;
    const capacity = applyTo.map((section) => (characteristic * model(section)) / (mode === 'bending' ? 1e6 : 1e3));
    return { mean, sd, characteristic, capacity };
  },

  'i-beam-moisture': ({ u_percent, M_kNm, EI_kNm2 }) => ({
    M_kNm: statistics.iBeamAtReferenceMoisture(M_kNm * 1e6, u_percent, 'moment').value / 1e6,
    EI_kNm2: statistics.iBeamAtReferenceMoisture(EI_kNm2 * 1e9, u_percent, 'stiffness').value / 1e9,
  }),

  'en384-adjust': (given) => {
    const test = { b: given.b_mm, h: given.h_mm, span: given.span_mm, shearSpan: given.a_mm };
    const density = statistics.adjustedDensity(given.density_kg_m3, given.u_percent);
    const tested = statistics.testedBendingStrength(given.Fmax_N, test);
    return {
      kh: statistics.testDepthFactor(test.h, density),
      kl: statistics.testLengthFactor(test),
      fmTest_MPa: tested,
      fm_MPa: statistics.adjustedBendingStrength(tested, test, density),
      E0_MPa: statistics.adjustedModulus(given.Elocal_MPa, given.u_percent),
      density_kg_m3: density,
    };
  },

  'en384-combine': ({ kind, n, f05_MPa, Emean_MPa, rho05_kg_m3 }) => {
    const grade = statistics.combineSubSamples(
      n.map((size, index) => ({ n: size, fm: f05_MPa[index], E: Emean_MPa[index], density: rho05_kg_m3[index] })),
    );
    return {
      fk_MPa: grade.fm,
      E0mean_MPa: grade.E,
      rhok_kg_m3: grade.density,
      class: statistics.strengthClass(grade, kind).name,
    };
  },

  'en338-class': (given) => ({ class: statistics.strengthClass(gradeOf(given), given.kind).name }),

  'en384-other-properties': (given) => statistics.derivedProperties(gradeOf(given), given.kind),

  'en1990-d8': ({ re, rt, VX }) => {
    const { b, errorCov, characteristic, design } = statistics.calibrateResistanceModel(
      { measured: re, predicted: rt },
      VX,
    );
    return { b, Vdelta: errorCov, rkOverRt: characteristic, rdOverRt: design };
  },

  form: ({ variables }, { limitState }) => {
    const name = /[A-Za-z]\w*/g;
    const [strings, names] = [limitState.split(name), limitState.match(name)];
    return statistics.firstOrderReliability({
      variables,
      limitState: (x) => term('g')(strings, ...names.map((key) => x[key])).value,
    });
  },

  'code-reliability': ({ load, strengthCov, alpha, aQ, aG, ...design }) => {
    const indices = aQ.flatMap((variableShare) =>
      aG.map((selfWeightShare) =>
        statistics.impliedReliability(
          { load, strengthCov, trueDuration: alpha, variableShare, selfWeightShare },
          design,
        ),
      ),
    );
    return { beta: statistics.summarise(indices).mean };
  },

  'paired-test-methods': ({ x, y, unit }) =>
    statistics.comparePaired(...[x, y].map((values) => values.map((value) => value * unitSize(unit)))),

  'proof-load-order-statistic': ({ n, ...level }) => statistics.proofLoadingPlan(n, level),

  'safety-index-of-design': (given) => ({
    overallFactor: statistics.overallFactor(given),
    beta: statistics.larsenSafetyIndex(given, given),
  }),

  'weibull-fullness': ({ k, ...shape }) => {
    const { value } = statistics.fullness(shape, k);
    return { fullness: value, inverseFullness: 1 / value };
  },

  'weibull-shape': ({ cov }) => ({ k: statistics.weibullShape(cov) }),

  'test-size-adjustment': ({ h, span, af, strength }) => {
    const test = { h, span, betweenLoads: af };
    return {
      kh: statistics.depthEffect(h),
      kl: statistics.lengthEffect(test),
      adjusted: statistics.strengthAtReferenceSize(strength, test),
    };
  },
};
