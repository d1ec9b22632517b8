// Comments, brackets, strings in straight quotes, and strings in typographic ones, each where a value may start.
const TOKEN =
  /(?<=^|\s)#.*|[[\]{}]|(?<=^|[\s[{,:])(?:"(?:[^"\\\n]|\\.){0,2000}"|'[^'\n]{0,2000}'|(?:[“„”«](.{0,500}?)[”“»"]|[‘‚’](.{0,500}?)[’‘'])(?=[ \t]{0,80}(?:[,:\]}#]|$)))/gm;

/** Undoes what a word processor does to the syntax of YAML or JSON. Lines stay where they are. */
export function plainSyntax(typed: string): string {
  if (!/[^\0-\x7f]/.test(typed)) return typed;
  const text = typed
    .replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g, '')
    .replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/^( *)[‐-―−•](?= |$)/gm, '$1-');
  let depth = 0;
  return text.replace(TOKEN, (token: string, double: string | undefined, single: string | undefined, at: number) => {
    if (token.length === 1 && token !== '#') depth = Math.max(0, depth + ('[{'.includes(token) ? 1 : -1));
    const inner = double ?? single;
    if (inner === undefined) return token;
    const startsValue = depth > 0 ? /(?:[[{,:]|^|\n)\s*$/ : /(?::|(?:^|\n)[ -]*) *$/;
    if (!startsValue.test(text.slice(Math.max(0, at - 80), at))) return token;
    return double === undefined ? `'${inner.replaceAll("'", "''")}'` : `"${inner.replace(/(?<!\\)"/g, '\\"')}"`;
  });
}
