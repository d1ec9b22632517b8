import { describe, expect, test } from 'vitest';
import { standardFire } from '../index.js';
import { heatSection, heatSlab, isotherm, isothermDepths } from './index.js';

const [k, c, rho, film, gas] = [0.15, 2000, 500, 25, 820];
const constant = {
  material: { conductivity: [[20, k]], specificHeat: [[20, c]], density: [[20, rho]] },
  furnace: { gas: () => gas, convection: film, emissivity: 0 },
};

// A moist material whose latent heat is a peak one degree wide, and which burns away.
const moist = {
  material: {
    conductivity: [
      [20, 0.12],
      [350, 0.07],
      [1200, 1.5],
    ],
    specificHeat: [
      [100, 1600],
      [100, 250_000],
      [101, 250_000],
      [101, 1600],
    ],
    density: [
      [200, 450],
      [400, 150],
      [1200, 0],
    ],
  },
  furnace: { gas: standardFire, convection: 25, emissivity: 0.8 },
  cooling: 9,
};

/** (T - gas) / (20 - gas) in a plate with a film on one face and the other insulated (Carslaw and Jaeger, 3.11). */
function plate(thickness, depth, minutes) {
  const length = thickness / 1000;
  const fourier = ((k / (rho * c)) * minutes * 60) / length ** 2;
  let sum = 0;
  for (let n = 0; n < 60; n++) {
    let [low, high] = [n * Math.PI, (n + 0.5) * Math.PI];
    while (high - low > 1e-12) {
      const root = (low + high) / 2;
      if (root * Math.tan(root) < (film * length) / k) low = root;
      else high = root;
    }
    const weight = (4 * Math.sin(low)) / (2 * low + Math.sin(2 * low));
    sum += weight * Math.exp(-(low ** 2) * fourier) * Math.cos(low * (1 - depth / thickness));
  }
  return sum;
}

function worstError({ x, y, temperatures }, exact) {
  const error = (found, node) =>
    Math.abs(found - gas - (20 - gas) * exact(x[node % x.length], y[Math.floor(node / x.length)]));
  return Math.max(...temperatures.map(error));
}

describe('with constant properties', () => {
  const slabError = (cell, step) =>
    worstError(heatSlab(80, { ...constant, cell, step }).at(20), (_, y) => plate(80, y, 20));

  test('a slab follows the series solution within half a degree of 800', () =>
    expect(slabError(2, 5)).toBeLessThan(0.5));

  test('the error falls with the square of the cell and in step with the time step', () => {
    expect(slabError(2, 0.05) / slabError(1, 0.05)).toBeGreaterThan(3.3);
    expect(slabError(0.25, 30) / slabError(0.25, 15)).toBeCloseTo(2, 0);
  });

  test('a section follows the product of two plates, whichever faces are heated', () => {
    const three = heatSection({ b: 60, h: 80, faces: ['left', 'right', 'bottom'] }, constant).at(20);
    expect(worstError(three, (x, y) => plate(30, Math.min(x, 60 - x), 20) * plate(80, y, 20))).toBeLessThan(1);
    const corner = heatSection({ b: 60, h: 80, faces: ['right', 'top'] }, constant).at(20);
    expect(worstError(corner, (x, y) => plate(60, 60 - x, 20) * plate(80, 80 - y, 20))).toBeLessThan(1);
  });

  test('a cooled slab settles to the steady flow through its three resistances', () => {
    const flow = (gas - 20) / (1 / film + 0.01 / k + 1 / 9);
    expect(
      heatSlab(10, { ...constant, cooling: 9 })
        .at(200)
        .temperatures.at(-1),
    ).toBeCloseTo(20 + flow / 9, 2);
  });
});

describe('with latent heat and radiation', () => {
  test.each([[['bottom']], [['left', 'right', 'bottom']], [['left', 'right', 'bottom', 'top']]])(
    'the heat that enters by %j is the heat that is held',
    (faces) => {
      const heating = heatSection({ b: 60, h: 40, faces }, moist);
      heating.at(40);
      const { absorbed, stored } = heating.balance();
      expect(stored).toBeGreaterThan(1e5);
      expect(absorbed / stored).toBeCloseTo(1, 8);
    },
  );

  test('the char line of a section converges with mesh and step', () => {
    const depth = (cell, step) =>
      isothermDepths(
        heatSection({ b: 120, h: 160, faces: ['left', 'right', 'bottom'] }, { ...moist, cell, step }).at(30),
        300,
      ).bottom;
    const fine = depth(0.75, 2);
    expect(Math.abs(depth(2, 5) / fine - 1)).toBeLessThan(0.02);
    expect(Math.abs(depth(1.5, 3) - fine)).toBeLessThan(Math.abs(depth(3, 20) - fine));
  });

  test('a square chars evenly, with rounded corners, until nothing is left', () => {
    const heating = heatSection({ b: 80, h: 80, faces: ['left', 'right', 'bottom', 'top'] }, moist);
    const { left, top } = isothermDepths(heating.at(20), 300);
    expect(left / top).toBeCloseTo(1, 2);
    const nearestToCorner = Math.min(...isotherm(heating.at(20), 300).map(([x, y]) => Math.hypot(x, y)));
    expect(nearestToCorner).toBeGreaterThan(1.1 * Math.SQRT2 * left);
    expect(isothermDepths(heating.at(90), 300)).toBeUndefined();
    expect(isotherm(heating.at(90), 300)).toEqual([]);
  });

  test('progress is told of new work only', () => {
    const [heating, heard] = [heatSlab(50, moist), []];
    heating.at(4, (done) => heard.push(done));
    heating.at(2.5, (done) => heard.push(done));
    expect(heard).toEqual([0.25, 0.5, 0.75, 1]);
  });
});

test('a front of melting moves as in the solution of Neumann', () => {
  // 300 kJ/kg at 100.5 °C below a face at 500 °C: the front lies at 2 * 0.71776 * sqrt(a t).
  const specificHeat = [
    [100, c],
    [100, c + 300_000],
    [101, c + 300_000],
    [101, c],
  ];
  const furnace = { gas: () => 500, convection: 1e7, emissivity: 0 };
  const field = heatSlab(300, { material: { ...constant.material, specificHeat }, furnace }).at(60);
  expect(isothermDepths(field, 100.5).bottom).toBeCloseTo(33.36, 0);
  expect(isothermDepths(field, 300).bottom).toBeCloseTo(14.7, 1);
});

test.each([
  [['Bottom'], {}, /the faces are/],
  [['bottom'], { emissivity: 80 }, /0 to 1/],
  [['bottom'], { emissivity: undefined }, /0 to 1/],
  [['bottom'], { convection: -25 }, /convection/],
  [['bottom'], { gas: () => NaN }, /must give a temperature/],
])('heating %j by %j is refused', (faces, more, message) => {
  const model = { ...constant, furnace: { ...constant.furnace, ...more } };
  expect(() => heatSection({ b: 50, h: 50, faces }, model).at(1)).toThrow(message);
});
