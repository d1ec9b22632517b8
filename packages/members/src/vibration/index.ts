export { type FloorPlate, floorResponse } from './floor.js';
