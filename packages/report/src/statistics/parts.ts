import type { Remark } from '@timbercodes/statistics/characteristic';
import { displayUnit, type UnitSystem } from '@timbercodes/units';
import type { Block } from '../blocks.js';

/** What a report of a study holds besides its tables and plots. */
export interface StudyReportSettings {
  /** The calculations: shown unless false. */
  readonly steps?: boolean;
}

/** The system that a unit belongs to, so that results are shown as they were given. */
export const systemOf = (unit: string | null | undefined): UnitSystem =>
  unit && displayUnit(unit, 'us').size === 1 && displayUnit(unit, 'si').size !== 1 ? 'us' : 'si';

export const remarkList = (title: string, remarks: readonly Remark[]): Block[] =>
  remarks.length > 0 ? [{ type: 'list', title, items: [...new Set(remarks.map(({ message }) => message))] }] : [];

export const notes = (...parts: readonly (string | false | null | undefined)[]): string =>
  parts.filter(Boolean).join('; ');
