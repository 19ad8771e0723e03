/**
 * The tokeniser makes some patterns as it goes, by putting a line's text in place of `\1`. One of those could be spelt
 * like a short pattern of another rule, so short patterns keep all their groups. They have few to lose.
 */
const SHORTEST = 60;

/** The numbers of the groups that are read, for each pattern that has been looked at. `undefined` stands for all. */
type Reads = Map<string, number[] | undefined>;

type Rule = Record<string, unknown>;

const readsOf = new WeakMap<object, Reads>();

const isObject = (value: unknown): value is Rule => typeof value === "object" && value !== null;

/**
 * Gives a function that tells which of a pattern's groups these grammars read, or nothing if they may read any. Most
 * groups are only there for their brackets, and a pattern that does not capture them is quicker to compile and to run.
 */
export function groupsRead(grammars: object[]): (pattern: string) => number[] | undefined {
  return (pattern) => {
    if (pattern.length < SHORTEST) return undefined;
    const lists = grammars.map(readsIn).flatMap((reads) => (reads.has(pattern) ? [reads.get(pattern)] : []));
    return lists.length > 0 ? lists.reduce(union) : undefined;
  };
}

const union = (one?: number[], other?: number[]): number[] | undefined =>
  one && other && [...new Set([...one, ...other])];

function readsIn(grammar: object): Reads {
  const known = readsOf.get(grammar);
  if (known) return known;
  const reads: Reads = new Map();
  const visit = (rule: Rule): void => {
    for (const key in rule) {
      const value = rule[key];
      if (isObject(value)) visit(value);
      else if (typeof value === "string" && value.length >= SHORTEST && /^(?:match|begin|end|while)$/.test(key))
        reads.set(value, union(reads.has(value) ? reads.get(value) : [], groupsOf(rule, key)));
    }
  };
  visit(grammar as Rule);
  readsOf.set(grammar, reads);
  return reads;
}

/** A rule reads groups through its captures, through `$1` in a scope's name, and through `\1` in the pattern that ends it. */
function groupsOf(rule: Rule, key: string): number[] | undefined {
  const captures = [rule.captures, rule[`${key}Captures`]].filter(isObject);
  const named = [rule, ...captures.flatMap(Object.values)].filter(isObject);
  if (named.some(({ name, contentName }) => `${name}${contentName}`.includes("$"))) return undefined;
  if (key === "begin" && /\\\d/.test(`${rule.end} ${rule.while}`)) return undefined;
  return captures.flatMap(Object.keys).map((number) => Number.parseInt(number, 10));
}
