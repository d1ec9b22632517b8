export { calibrationDocument, iBeamDocument } from './calibration.js';
export { characteristicDocument, type StudiedSample } from './characteristic.js';
export { gradingDocument } from './grading.js';
export { materialBlock } from './material-block.js';
export type { StudyReportSettings } from './parts.js';
export { reliabilityDocument, reliabilityPlot, type ReliabilityResults } from './reliability.js';
export { samplePlots } from './sample-plots.js';
