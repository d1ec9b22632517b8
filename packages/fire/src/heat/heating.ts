import { InputError } from '@timbercodes/units';
import { requireSize } from '../require-size.js';
import type { Face } from '../residual-section.js';
import { Enthalpy, type ThermalMaterial } from './enthalpy.js';
import { ambient, type Furnace, LineSolver } from './line-solver.js';
import { meshLine } from './mesh.js';

/** What heats, and how finely it is followed. Everything starts at 20 °C. */
export interface HeatingModel {
  readonly material: ThermalMaterial;
  readonly furnace: Furnace;
  /** W/(m²·K) to the air from the back of a piece that is heated on one face. Other unheated faces are insulated. */
  readonly cooling?: number;
  /** The size of the cells near a heated face, in mm; 2 if left out. */
  readonly cell?: number;
  /** The longest time step, in seconds; 5 if left out. */
  readonly step?: number;
}

/** Temperatures over a whole rectangle. */
export interface TemperatureField {
  /** The nodes, in mm from the left and from the bottom face. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** °C, row by row from the bottom: the node (i, j) is at `j * x.length + i`. */
  readonly temperatures: Float64Array;
}

/** A simulation that runs as far as it is asked, and keeps every whole minute. */
export interface Heating {
  /** Between whole minutes the field is interpolated. `progress` hears the share that is done of any new work. */
  at(minutes: number, progress?: (done: number) => void): TemperatureField;
  /** The net heat that has entered so far and the heat that is held, in J per metre of length. */
  balance(): { readonly absorbed: number; readonly stored: number };
}

// mm: four hours of charring and the warm zone beneath it. Deeper than that, cells may grow.
const deepestHeat = 200;
const warmZone = 40;
const faces: readonly Face[] = ['bottom', 'top', 'left', 'right'];

/** Transient conduction in a rectangle of `b` by `h` mm, by finite volumes with rows and columns stepped in turn. */
export function heatSection(
  section: { readonly b: number; readonly h: number; readonly faces: readonly Face[] },
  model: HeatingModel,
): Heating {
  const [b, h] = [requireSize('b', section.b), requireSize('h', section.h)];
  const cell = requireSize('cell', model.cell ?? 2);
  const stepsPerMinute = Math.ceil(60 / requireSize('step', model.step ?? 5));
  const heated = (face: Face): boolean => section.faces.includes(face);
  if (section.faces.length === 0) throw new InputError('faces', 'Found none; name at least one heated face.');
  const unknown = section.faces.find((face) => !faces.includes(face));
  if (unknown !== undefined) throw new InputError('faces', `Found ${unknown}; the faces are ${faces.join(', ')}.`);
  const { convection, emissivity } = model.furnace;
  requireSize('convection', convection, true);
  if (!(emissivity >= 0 && emissivity <= 1)) throw new InputError('emissivity', `Found ${emissivity}; give 0 to 1.`);

  // Further from a face than the heat travels the other way, a section no longer feels that face.
  const reach = (size: number, one: Face, other: Face): number =>
    Math.min(deepestHeat, size / (Number(heated(one)) + Number(heated(other))) + warmZone);
  const across = meshLine(b, heated('left'), heated('right'), cell, reach(h, 'bottom', 'top'));
  const up = meshLine(h, heated('bottom'), heated('top'), cell, reach(b, 'left', 'right'));
  const [columns, rows] = [across.widths.length, up.widths.length];
  const copies = Math.max(1, across.heatedEnds) * Math.max(1, up.heatedEnds);

  const enthalpy = new Enthalpy(model.material);
  const cooling = across.heatedEnds + up.heatedEnds === 1 ? requireSize('cooling', model.cooling ?? 0, true) : 0;
  const T = new Float64Array(columns * rows).fill(ambient);
  const H = new Float64Array(columns * rows).fill(enthalpy.at(ambient));
  const sweeps = [
    { mesh: across, lines: up.widths, apart: columns, stride: 1 },
    { mesh: up, lines: across.widths, apart: 1, stride: columns },
  ]
    .filter(({ mesh }) => mesh.heatedEnds > 0)
    .map((sweep) => ({ ...sweep, solver: new LineSolver(sweep.mesh, enthalpy, model.furnace, cooling) }));
  const history = [Float32Array.from(T)];
  let absorbed = 0;

  function advanceOneMinute(): void {
    for (let step = 0; step < stepsPerMinute; step++) {
      const gas = model.furnace.gas(history.length - 1 + (step + 0.5) / stepsPerMinute);
      if (!Number.isFinite(gas))
        throw new InputError('gas', `Found ${gas}; the furnace must give a temperature in °C.`);
      for (const { solver, lines, apart, stride } of sweeps) {
        for (let line = 0; line < lines.length; line++) {
          absorbed += (lines[line] as number) * solver.step(T, H, line * apart, stride, gas, 60 / stepsPerMinute);
        }
      }
      // Neither direction is always first, so that corners stay even.
      sweeps.reverse();
    }
    history.push(Float32Array.from(T));
  }

  return {
    at(minutes, progress) {
      const [known, needed] = [history.length - 1, Math.ceil(requireSize('time', minutes, true))];
      for (let minute = known + 1; minute <= needed; minute++) {
        advanceOneMinute();
        progress?.((minute - known) / (needed - known));
      }
      const [early, late] = [history[Math.floor(minutes)], history[needed]] as [Float32Array, Float32Array];
      const share = minutes % 1;
      const temperatures = new Float64Array(across.solved.length * up.solved.length);
      let at = 0;
      for (const row of up.solved) {
        for (const column of across.solved) {
          const node = row * columns + column;
          temperatures[at++] = (early[node] as number) * (1 - share) + (late[node] as number) * share;
        }
      }
      return { x: across.positions, y: up.positions, temperatures };
    },
    balance() {
      const area = (node: number): number =>
        (across.widths[node % columns] as number) * (up.widths[Math.floor(node / columns)] as number);
      const stored = T.reduce((total, now, node) => total + (enthalpy.at(now) - enthalpy.at(ambient)) * area(node), 0);
      return { absorbed: copies * absorbed, stored: copies * stored };
    },
  };
}

/** Conduction in one dimension: a strip one metre wide of a slab `thickness` mm thick, heated on its bottom face. */
export function heatSlab(thickness: number, model: HeatingModel): Heating {
  return heatSection({ b: 1000, h: requireSize('thickness', thickness), faces: ['bottom'] }, model);
}
