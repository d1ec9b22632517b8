import { InputError } from '@timbercodes/units';
import type { MaterialKind } from '../material.js';
import { inches, metric, nominal, series, type StockSize } from './sizes.js';

export type { StockSize };

/** A market with sizes of its own. */
export type StockRegion = 'europe' | 'us' | 'australia';

/** A product with sizes of its own. */
export type StockKind = 'sawn' | 'glulam' | 'lvl';

/** The sizes of one product in one market. */
export interface StockList {
  readonly region: StockRegion;
  readonly kind: StockKind;
  /** Where the sizes come from. */
  readonly source: string;
  /** The list is trade practice as remembered, and was compared with no standard or catalogue. Ask the supplier. */
  readonly unverified: boolean;
  /** By rising area; of equal areas, the shallower first. */
  readonly sizes: readonly StockSize[];
}

/** Every market that has lists. */
export const stockRegions: readonly StockRegion[] = ['europe', 'us', 'australia'];

interface Range {
  readonly source: string;
  readonly confirmed?: true;
  readonly sizes: () => StockSize[];
}

const ranges: Readonly<Record<StockRegion, Readonly<Record<StockKind, Range>>>> = {
  europe: {
    sawn: {
      source:
        'Usual planed sizes of Nordic and British softwood, and usual sizes of Central European solid structural timber',
      sizes: () => [
        ...metric([45], series(70, 245, 25)),
        ...metric([70], series(70, 220, 25)),
        ...metric([95], [95]),
        ...metric([60, 80, 100, 120, 140, 160], series(100, 280, 20), 4),
        ...metric([180, 200], series(180, 280, 20)),
      ],
    },
    glulam: {
      source: 'Usual Nordic sizes in laminations of 45 mm, and Central European sizes in laminations of 40 mm',
      sizes: () => [
        ...metric([90, 115, 140, 165, 190, 215], series(90, 1620, 45), 8),
        ...metric(series(80, 240, 20), series(120, 1600, 40), 8).filter(({ b, h }) => b !== 140 || h % 45 !== 0),
      ],
    },
    lvl: {
      source: 'Usual sizes of Nordic spruce LVL beams',
      sizes: () => metric([39, 45, 51, 57, 63, 75], [200, 220, 240, 260, 300, 360, 400, 450, 500, 600], 8),
    },
  },
  us: {
    sawn: {
      source: 'Dressed sizes of NDS Supplement Table 1B: the common ones',
      confirmed: true,
      sizes: () => [
        ...nominal([2], series(4, 12, 2)),
        ...nominal([3], series(4, 12, 2)),
        ...nominal([4], series(4, 16, 2)),
        ...nominal(series(6, 12, 2), series(6, 20, 2)),
      ],
    },
    glulam: {
      source: 'Usual widths of western species, in four or more laminations of 1.5 in',
      sizes: () => inches([3.125, 3.5, 5.125, 5.5, 6.75, 8.75, 10.75], series(6, 60, 1.5), 7.7),
    },
    lvl: {
      source: 'Usual sizes of North American LVL, PSL and LSL beams',
      sizes: () => [
        ...inches([1.75], [5.5, 7.25, 9.25, 9.5, 11.25, 11.875, 14]),
        ...inches([3.5, 5.25, 7], [9.25, 9.5, 11.25, 11.875, 14, 16, 18]),
      ],
    },
  },
  australia: {
    sawn: {
      source:
        'The breadths and depths of AS 1720.1 Table H3.1, with usual seasoned sizes between them, and usual posts',
      sizes: () => [
        ...metric([35, 45], [70, 90, 120, 140, 190, 240, 290]),
        ...metric([70], [70]),
        ...metric([90], [90]),
      ],
    },
    glulam: {
      source: 'Usual Australian widths, in laminations of 30 mm',
      sizes: () => metric([65, 85, 115, 135], series(120, 900, 30), 8),
    },
    lvl: {
      source: 'Usual sizes of Australian LVL beams',
      sizes: () => metric([35, 45, 63, 75], [90, 120, 130, 150, 170, 200, 240, 300, 360, 400, 450, 525, 600], 9),
    },
  },
};

/** The usual sizes of a product in a market. A material's `solid` and `hardwood` both mean `sawn`. */
export function stockList(region: StockRegion, product: StockKind | MaterialKind): StockList {
  const kind = product === 'solid' || product === 'hardwood' ? 'sawn' : product;
  if (!stockRegions.includes(region) || !Object.hasOwn(ranges[region], kind)) {
    const expected = `expected one of ${stockRegions.join(', ')}, and one of sawn, glulam, lvl`;
    throw new InputError('', `Found ${JSON.stringify(region)} and ${JSON.stringify(product)}; ${expected}.`);
  }
  const { source, confirmed, sizes } = ranges[region][kind];
  const byArea = sizes().sort((one, other) => one.b * one.h - other.b * other.h || one.h - other.h);
  return { region, kind, source, unverified: !confirmed, sizes: byArea };
}
