import { KitError, suggest } from "./error.ts";
import { isPlainObject } from "./objects.ts";

/** Lays a user's options over `defaults`, which must name every option (as `undefined`, if it has no default). */
export function readOptions<Defaults extends object>(owner: string, defaults: Defaults, given: object = {}): Defaults {
  if (!isPlainObject(given)) throw new KitError("invalid-option", `The options of ${owner} must be an object.`);
  const options = { ...defaults } as Record<string, unknown>;
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(defaults, name)) {
      const names = Object.keys(defaults);
      const hint = suggest(name, names) ?? (names.length ? `Its options: ${names.join(", ")}.` : "It takes none.");
      throw new KitError("unknown-option", `"${name}" is not an option of ${owner}.`, { hint });
    }
    if (value !== undefined) options[name] = value;
  }
  return options as Defaults;
}
