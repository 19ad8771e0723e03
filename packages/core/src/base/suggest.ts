/** `Did you mean "x"?` for the nearest of `names`, if one is near enough to be what was meant. */
export function suggest(wrong: string, names: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.max(wrong.length > 4 ? 2 : 1, wrong.length / 3) + 0.1;
  for (const name of names) {
    const distance = editDistance(wrong.toLowerCase(), name.toLowerCase());
    if (distance < least) [best, least] = [name, distance];
  }
  return best && `Did you mean "${best}"?`;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  let earlier = row;
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const change = (row[j] as number) + (from[i] === to[j] ? 0 : 1);
      // Two letters in the wrong order are one slip.
      const swap = i > 0 && from[i] === to[j - 1] && from[i - 1] === to[j] ? (earlier[j - 1] as number) + 1 : change;
      next.push(Math.min(change, swap, (row[j + 1] as number) + 1, (next[j] as number) + 1));
    }
    [earlier, row] = [row, next];
  }
  return row[to.length] as number;
}
