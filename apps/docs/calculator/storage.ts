// Work is kept in this browser alone.
import type { AttachedTable, Work } from './engine/job.js';

const prefix = 'timbercodes:1:';
const largestKeptTable = 1e6;

export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(prefix + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if the browser refuses, or has no room. An older value is then dropped, so that it cannot pass for this one. */
export function keep(key: string, text: string): boolean {
  try {
    localStorage.removeItem(prefix + key);
    localStorage.setItem(prefix + key, text);
    return true;
  } catch {
    return false;
  }
}

export function keepTables(tables: Work['tables']): boolean {
  const all = Object.entries(tables).filter(([, table]) => table);
  const small = all.filter(([, { source }]) => source.length <= largestKeptTable);
  const written = small.map(([role, { name, source }]) => [
    role,
    name,
    Array.from(source, (byte) => String.fromCharCode(byte)).join(''),
  ]);
  return keep('tables', JSON.stringify(written)) && small.length === all.length;
}

export function recallTables(): Work['tables'] {
  const tableOf = (name: string, bytes: string): AttachedTable => ({
    name,
    source: Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
  });
  try {
    const written = JSON.parse(recall('tables') ?? '[]') as [string, string, string][];
    return Object.fromEntries(written.map(([role, name, bytes]) => [role, tableOf(name, bytes)]));
  } catch {
    return {};
  }
}
