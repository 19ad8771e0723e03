import { inspect } from "node:util";
import { KitError } from "./error.ts";
import { isPlainObject } from "./objects.ts";
import { suggest } from "./suggest.ts";

const WORDS = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  function: "a function",
};

type Type = keyof typeof WORDS;

/**
 * Lays a user's options over `defaults`, which must name every option (as `undefined`, if it has no default). An option
 * must have the type of its default, unless `types` lists the types that it takes. With an empty list, the
 * caller checks it.
 */
export function readOptions<Defaults extends object>(
  owner: string,
  defaults: Defaults,
  given: object = {},
  types: { readonly [Name in keyof Defaults]?: readonly Type[] } = {},
): Defaults {
  if (!isPlainObject(given)) throw new KitError("invalid-option", `The options of ${owner} must be an object.`);
  const options = { ...defaults } as Record<string, unknown>;
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(defaults, name)) {
      const names = Object.keys(defaults);
      const hint = suggest(name, names) ?? (names.length ? `Its options: ${names.join(", ")}.` : "It takes none.");
      throw new KitError("unknown-option", `"${name}" is not an option of ${owner}.`, { hint });
    }
    if (value === undefined) continue;
    const usual = options[name] ?? undefined;
    const wanted = types[name as keyof Defaults] ?? (usual === undefined ? undefined : [typeOf(usual)]);
    // Null switches off what can be switched off.
    const fits = value === null ? usual === undefined || wanted?.includes("boolean") : wanted?.includes(typeOf(value));
    if (wanted?.length && !fits) {
      const words = new Intl.ListFormat("en", { type: "disjunction" }).format(wanted.map((type) => WORDS[type]));
      const shown = typeof value === "string" ? JSON.stringify(value) : inspect(value, { depth: 0 });
      throw new KitError("invalid-option", `The option "${name}" of ${owner} must be ${words}, not ${shown}.`);
    }
    options[name] = value;
  }
  return options as Defaults;
}

function typeOf(value: unknown): Type {
  return Array.isArray(value) ? "array" : (typeof value as Type);
}
