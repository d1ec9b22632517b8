const greekNames =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

function letter(name: string): string {
  const [, word = '', digits = ''] = /^([A-Za-z]*)(\d*)$/.exec(name) ?? [];
  const index = greekNames.indexOf(word.toLowerCase());
  return index < 0 ? name : String.fromCharCode((word[0] === word[0]?.toLowerCase() ? 0x3b1 : 0x391) + index) + digits;
}

/** A symbol as it is typeset: `gamma_M` is γ with M below; `F_prime_b` is F′ with b below; `k12` is k with 12 below. */
export function symbolParts(symbol: string): { readonly base: string; readonly subscript: string } {
  const [first = '', ...rest] = symbol.split('_').filter(Boolean);
  const [, stem = first, digits] = /^([A-Za-z]+)(\d+)$/.exec(first) ?? [];
  const marks: Readonly<Record<string, string>> = { prime: '′', star: '*' };
  const isMark = (part: string): boolean => Object.hasOwn(marks, part);
  const below = [digits ?? '', ...rest.filter((part) => !isMark(part)).map(letter)].filter(Boolean);
  return {
    base:
      letter(stem) +
      rest
        .filter(isMark)
        .map((mark) => marks[mark])
        .join(''),
    subscript: below.join(','),
  };
}
