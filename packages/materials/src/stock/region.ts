import type { BasisName } from '../material.js';
import type { StockRegion } from './stock-list.js';

const markets: Readonly<Record<string, StockRegion>> = {
  en: 'europe',
  cib: 'europe',
  nds: 'us',
  nds1986: 'us',
  as1720: 'australia',
  'as1720-1988': 'australia',
};

/** The market in which the grades of a basis are sold; nothing for a basis whose market has no list. */
export const stockRegionOf = (basis: BasisName): StockRegion | undefined =>
  Object.hasOwn(markets, basis) ? markets[basis] : undefined;
