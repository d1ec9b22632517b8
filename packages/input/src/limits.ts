import { InputError } from '@timbercodes/units';

/** The most that is read. Input past a limit is refused before it costs much time or memory. */
export const inputLimits = {
  /** A JSON job, or an HTML sheet that holds one. */
  jobBytes: 64e6,
  yamlCharacters: 16e6,
  /** Keys and values of a YAML job, as estimated from its punctuation. The parser takes about 1 kB for each. */
  yamlEntries: 5e5,
  /** Values of a job, those that aliases repeat included. */
  jobValues: 5e6,
  /** Lists and maps inside one another. */
  nesting: 64,
  tableColumns: 16384,
  tableRowCharacters: 1e6,
  xlsxBytes: 200e6,
  xlsxSheetBytes: 2e9,
  /** The shared strings and the styles of a workbook, unpacked, which are held in memory. */
  xlsxTextBytes: 100e6,
} as const;

export const megabytes = (bytes: number): string => `${bytes / 1e6} MB`;

/** A refusal of the file as a whole, or of one of its lines. */
export function fileFault(message: string, line?: number, path = ''): InputError {
  return new InputError([line === undefined ? { path, message } : { path, message, line }]);
}
