/** 1979: the third draft with its Chapter 3 and the amendments of March 1979. 1983: CIB Publication 66. */
export type Edition = 1979 | 1983;

/** What the rules need to know of the edition in force. */
export interface Variant {
  readonly edition: Edition;
}

/** A clause of the draft, or the section of the UNIDO survey (1992) that reports it for 1983. */
export function clauseOf(edition: Edition, draft: string, survey?: string): string {
  if (edition === 1979) return `CIB 1979 ${draft}`;
  return survey ? `CIB 1983 (UNIDO survey ${survey})` : `CIB 1979 ${draft}, for want of the 1983 rule`;
}
