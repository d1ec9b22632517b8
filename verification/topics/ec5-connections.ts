import {
  bondBrittleness,
  elasticDistribution,
  jointSlips,
  polarMoment,
  rodBondCapacity,
  rodSteelCapacity,
  rowsOf,
} from '@timbercodes/connections';
import { check, leastDistances, timberToTimberModes } from '@timbercodes/ec5';

const mm = (length) => `${length} mm`;

/** A joint of the given fields under a nominal force, with its checks by id and the steps of `lateral` by symbol. */
function joint(fields) {
  const element = { type: 'joint', service: 'dry', duration: 'medium-term', forces: { lateral: '1 kN' }, ...fields };
  const [result] = check({ version: 1, code: 'ec5', elements: [{ id: 'X', ...element }] }).results;
  const checks = Object.fromEntries(result.checks.map((entry) => [entry.id, entry]));
  const steps = Object.fromEntries(checks.lateral.steps.map(({ symbol, value }) => [symbol, value]));
  const governing = checks.lateral.modes.filter(({ governs }) => governs).map(({ value }) => value);
  return { ...result, checks, steps, governing };
}

export const topics = {
  'ec5-johansen-modes': ({ planes, ...dowel }) =>
    Object.fromEntries(
      timberToTimberModes(dowel, planes === 1 ? 'single' : 'double').map(({ letter, value }) => [letter, value]),
    ),

  'ec5-least-spacings': leastDistances,

  'ec5-fastener-group': ({ x, z, N, V, M }) => {
    const positions = x.map((along, index) => ({ x: along, z: z[index] }));
    const forces = elasticDistribution(positions, { N, V, M });
    const ofRows = rowsOf(positions, 1).map((row) =>
      Math.abs(row.reduce((sum, index) => sum + forces[index].Fx.value, 0)),
    );
    return { Ip: polarMoment(positions), forces: forces.map(({ F }) => F), largestRowForce: Math.max(...ofRows) };
  },

  'ec5-multiple-shear-planes': (
    { plates },
    { d, fu, density, densityMean, ft0, fv, tOuter, tInner, rows, perRow, a1, a2, a3t },
  ) => {
    const material = { kind: 'glulam', density, densityMean, ft0, fv };
    const layers = Array.from({ length: 2 * plates + 1 }, (_, index) =>
      index % 2 ? { material: 'steel', t: '8 mm' } : { material, t: index % (2 * plates) ? tInner : tOuter },
    );
    const { checks, steps, governing, stiffness } = joint({
      fastener: { kind: 'dowel', d, fu },
      layers,
      layout: { rows, perRow, a1, a2, a3t },
    });
    return {
      outerPlane: governing[0],
      innerPlane: governing[1],
      perDowel: steps.F_v_Rk_all,
      nef: steps.n_ef,
      jointRk: checks.lateral.characteristic,
      blockShearRk: checks['block-shear'].characteristic,
      Av: checks['block-shear'].shearArea,
      KserPerPlane: stiffness.perPlane,
      Ku: stiffness.Ku,
    };
  },

  'ec5-toothed-plate': (_, { type, dc, he, boltD, fu, density, t1, t2 }) => {
    const { checks, governing } = joint({
      fastener: { kind: 'bolt', d: boltD, fu },
      connector: { kind: 'toothed-plate', type, dc, he },
      layers: [t1, t2, t1].map((t) => ({ material: { density }, t })),
    });
    return { connectorRk: governing[0], boltRk: governing[1], totalRk: checks.lateral.characteristic / 2 };
  },

  'ec5-split-ring': ({ perPlane }, { dc, he, density, t1, t2, a3t, angle }) => {
    const at = (angle) =>
      joint({
        fastener: 'M12 4.6',
        connector: { kind: 'split-ring', dc, he },
        layers: [t1, t2, t1].map((t) => ({ material: { density }, t, angle })),
        layout: { perRow: perPlane, a3t },
      }).governing[0];
    return { F0: at('0 deg'), Falpha: at(angle) };
  },

  'ec5-slip': ({ kind, predrilled, count, planes, steel }, { d, densityMean }) => {
    const [side, main] = densityMean.map((mean) => ({
      material: { density: '350 kg/m3', densityMean: mean },
      t: mm(80),
    }));
    const layers = [side, steel ? { material: 'steel', t: mm(8) } : main, side].slice(0, planes + 1);
    return joint({ fastener: { kind, d, fu: '600 MPa' }, predrilled, layers, layout: { perRow: count } }).stiffness;
  },

  'joint-test-slips': ({ Fest, ...readings }) => {
    const slips = jointSlips(readings, Fest);
    return {
      viMod: slips.modifiedInitialSlip,
      vs: slips.settlement,
      ve: slips.elasticSlip,
      ki: slips.initialSlipModulus,
      ks: slips.slipModulus,
      v06Mod: slips.modifiedSlipAt06,
      v08Mod: slips.modifiedSlipAt08,
    };
  },

  'glued-in-rod': ({ fy, Aef, kThread, ...rod }) => {
    const capacity = (proposal, k) =>
      Math.min(rodBondCapacity(rod, proposal).value, rodSteelCapacity(fy, Aef, k).value);
    return {
      omega: bondBrittleness(rod),
      bondPrEN: rodBondCapacity(rod, 'prEN'),
      prEN: capacity('prEN', kThread),
      riberholt: capacity('riberholt', kThread),
      german: capacity('german', 1),
    };
  },

  'glued-in-rod-group': (_, { b, h, rods, d, hole, la, fy, Aef, ft0, kmod, gammaTimber, gammaBond, gammaSteel }) => {
    const element = {
      id: 'X',
      type: 'glued-rods',
      material: { kind: 'glulam', ft0 },
      section: { b, h },
      service: 'dry',
      duration: 'short-term',
      method: 'german',
      rod: { d, hole, length: la, fy, area: Aef },
      count: rods,
      forces: { axial: '1 kN' },
      options: { annex: { gammaM: { glulam: gammaTimber } } },
      factors: { kmod, gammaM: gammaBond, gammaM0: gammaSteel },
    };
    const [{ checks }] = check({ version: 1, code: 'ec5', elements: [element] }).results;
    return { design: Math.min(...checks.flatMap(({ capacity }) => capacity ?? [])) };
  },
};
