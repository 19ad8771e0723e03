/**
 * The name that a word is surely a slip for: they differ in case, by two swapped letters, or by one letter more or less.
 * One wrong letter counts only in long names, since it turns many short words into others.
 */
export function slipFor(word: string, names: Iterable<string>): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/(?!^)[-_]/g, "");
  const typed = plain(word);
  for (const name of names) if (name !== word && isSlip(typed, plain(name))) return name;
  return undefined;
}

function isSlip(typed: string, meant: string): boolean {
  if (typed === meant) return true;
  const [short, long] = typed.length < meant.length ? [typed, meant] : [meant, typed];
  if (short.length < 3 || long.length - short.length > 1) return false;
  let at = 0;
  while (short[at] === long[at]) at++;
  // `image2` is another image.
  if (/\d/.test(long[at] as string)) return false;
  if (short.length < long.length) return at > 0 && short.slice(at) === long.slice(at + 1);
  const isSwap = short[at] === long[at + 1] && short[at + 1] === long[at];
  return isSwap
    ? short.slice(at + 2) === long.slice(at + 2)
    : short.length > 4 && short.slice(at + 1) === long.slice(at + 1);
}
