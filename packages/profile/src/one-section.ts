import type { SectionGroup } from './contract.js';
import { withKnownKeys } from './field.js';

/** The `sections` of a kind that has one `section` and one `material`. */
export function oneSection(fields: Readonly<Record<string, unknown>>): SectionGroup[] {
  const { material, section } = withKnownKeys(fields, ['material', 'section']);
  return [{ paths: ['section'], material, section }];
}
