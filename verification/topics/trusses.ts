import { check } from '@timbercodes/all';
import * as trusses from '@timbercodes/analysis/trusses';
import { braceForce, idealStiffnessFactor, winterBracing } from '@timbercodes/stability/bracing';
import { perryRoots, rafterCheck, rafterRestraint } from '@timbercodes/stability/rafters';

const run = (element) => check({ version: 1, code: 'ec5', elements: [{ id: 'E', ...element }] }).results[0];
const overForce = (lengthOverBow, ratio) =>
  1 / braceForce(1, 1, 2 / lengthOverBow, ratio === 'rigid' ? Infinity : ratio);

export const topics = {
  'frame-refused': (_, { element }) => {
    try {
      return { refused: `not refused: ${run(element).status}` };
    } catch ({ message }) {
      return {
        refused: /mechanism/.test(message) ? 'mechanism' : /is 0 mm long/.test(message) ? 'zero length' : message,
      };
    }
  },
  'fink-static': trusses.finkStatics,
  'rafter-restraint': rafterRestraint,
  'winter-bracing': ({ d0, d, ...strut }) => {
    const { idealStiffness, stiffness, strength } = winterBracing({ ...strut, bow: d0, movement: d });
    return { kid: idealStiffness, kreq: stiffness, strength };
  },
  'perry-roots': perryRoots,
  'rafter-cp112': (rafter) =>
    rafterCheck(rafter, rafter.lateralLength ? 'lateral' : 'in-plane', rafter.lateralLength ?? rafter.inPlaneLength),
  'berry-functions': ({ u, tension }) => trusses.berryFunctions(u, tension),
  'berry-coefficient': ({ u1, u2, j, tension }) => trusses.berryCoefficients(u1, u2, j, tension),
  'reece-member': trusses.reeceChord,
  'single-brace-force': ({ bowRatio, ks }) => ({ NoverF: overForce(bowRatio, ks) }),
  'brace-force': ({ lengthOverBow, stiffnessRatio }) => ({ NOverF: overForce(lengthOverBow, stiffnessRatio) }),
  'brace-stiffness': ({ spans }) => ({ ks: idealStiffnessFactor(spans) }),
  'continuous-chord-coefficients': ({ spans }) => trusses.chordCoefficients(spans),
  'chord-settlement-coefficients': ({ bays }) => ({ matrix: trusses.chordSettlementMatrix(bays) }),
  'tpi78-top-chord': trusses.tpi78TopChord,
  'ec5-bracing': (_, { Nd, a, material, n, span }) => {
    const { required } = run({
      type: 'bracing',
      timber: material,
      forces: { compression: Nd },
      supports: { spacing: a },
      system: { span, members: n },
    });
    return { C: required.stiffness, Fd: required.force, kl: required.spanFactor, qd: required.load };
  },
  'ec5-racking-a': (_, { h, panels, s, FfRd }) => {
    const sheathing = [{ t: '9 mm', fastenerCapacity: FfRd, fastenerSpacing: s }];
    return {
      FvRd: run({ type: 'wall', height: h, panels, studSpacing: '555 mm', sheathing, forces: { racking: '1 kN' } })
        .checks[0].capacity,
    };
  },
  'ec5-nail-plate': ({ F, M, kmod, gammaM }, { plate, alpha, beta, gamma, Aef, hef, l }) => {
    const pair = { F: `${2 * F} N`, M: `${2 * M} N*mm`, alpha };
    const places = { anchorages: [{ ...pair, area: Aef, height: hef, beta }], lines: [{ ...pair, length: l, gamma }] };
    const [teeth, steel] = run({
      type: 'nail-plate',
      service: 'dry',
      duration: 'permanent',
      factors: { kmod, gammaM },
      plate,
      ...places,
    }).checks;
    const step = (name) => teeth.steps.find(({ symbol }) => symbol === name).value;
    return { fak: step('f_a_k'), Wp: step('W_p'), anchorage: teeth.utilisation, plateCheck: steel.utilisation };
  },
};
