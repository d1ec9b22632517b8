export { stockRegionOf } from './region.js';
export {
  type StockKind,
  stockList,
  type StockList,
  type StockRegion,
  stockRegions,
  type StockSize,
} from './stock-list.js';
