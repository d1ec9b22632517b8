import { distance } from 'fastest-levenshtein';

/** The known name that the typed one most likely meant, if any is close. */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  const lower = typed.toLowerCase().slice(0, 100);
  let nearest: string | undefined;
  let least = Math.max(2, Math.ceil(lower.length / 3)) + 0.5;
  for (const name of known) {
    const other = name.toLowerCase();
    const extended = lower.length > 2 && other.length > 2 && (other.startsWith(lower) || lower.startsWith(other));
    // Of names equally far, one that goes on from what was typed is the likelier.
    const apart =
      Math.min(distance(lower, other), extended ? 2 : Infinity) - (lower && other.startsWith(lower) ? 0.25 : 0);
    if (apart < least && Math.ceil(apart) < Math.max(lower.length, other.length)) [nearest, least] = [name, apart];
  }
  return nearest;
}
