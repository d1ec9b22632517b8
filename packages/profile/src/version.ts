import { version as released } from '../package.json';

/** The release, as results name it. All the packages share one version. */
export const version: string = released;
