import { materialValue } from '@timbercodes/elements/member';
import type { Grade } from '@timbercodes/materials';
import type { CodeProfile } from '@timbercodes/profile';
import { profileOf } from '../working-stress/profile.js';
import { survey } from '../working-stress/stresses.js';
import { junacStresses } from './stresses.js';

type Row = readonly [
  group: string,
  fm: number,
  ft: number,
  fc: number,
  fc90: number,
  fv: number,
  E05: number,
  E: number,
];

/** Allowable stresses in kgf/cm², for green wood and usable for dry. */
const rows: readonly Row[] = [
  ['A', 210, 145, 145, 40, 15, 95000, 130000],
  ['B', 150, 105, 110, 28, 12, 75000, 100000],
  ['C', 100, 75, 80, 15, 8, 55000, 90000],
];

function group([name, ...printed]: Row): Grade {
  const [fm, ft0, fc0, fc90, fv, E05, E] = printed.map((value) => value * 0.0980665);
  return { name, kind: 'hardwood', fm, ft0, fc0, fc90, fv, E05, E };
}

/** The Andean Pact's design handbook, with its groups A, B and C. */
export const profile: CodeProfile = /* @__PURE__ */ profileOf({
  id: 'junac',
  name: 'Andean Pact handbook',
  edition: 'JUNAC design handbook, 1982',
  catalogues: [
    { title: 'JUNAC 1982 (UNIDO 1992 survey 7.2)', basis: 'junac', grades: /* @__PURE__ */ rows.map(group) },
  ],
  stresses: junacStresses,
  loading: {
    modulus: ({ material }) => materialValue(material, 'E05'),
    deflection: {
      clause: /* @__PURE__ */ survey('7.3.1'),
      creep: { dry: 1.2, green: 1.8, source: /* @__PURE__ */ survey('7.3.1') },
      limits: {
        total: 250,
        live: 350,
        assumption:
          'Of the range that the survey gives, span/250 limits the total deflection and span/350 that under variable load. Plaster needs less deflection.',
      },
    },
  },
});
