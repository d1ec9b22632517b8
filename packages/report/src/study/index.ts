export { sizeBlocks } from './sizes.js';
export { spansDocument, spansListing } from './spans.js';
export { sweepDocument, type SweepView } from './sweep.js';
