import { KitError } from "@kit/core";
import type { Options } from "./options.ts";

type Rule = [wanted: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string" && value.trim() !== "";
const isAmount = (value: unknown): boolean => Number.isFinite(value) && Number(value) >= 0;
const flag: Rule = ["true or false", (value) => typeof value === "boolean"];
const attribute: Rule = ["an attribute's name", (value) => typeof value === "string" && /^[a-z][\w-]*$/i.test(value)];

const RULES: Record<keyof Options, Rule> = {
  links: ['"marked" or "all"', (value) => value === "marked" || value === "all"],
  target: ["a selector or a list of them", (value) => [value].flat().length > 0 && [value].flat().every(isText)],
  viewTransitions: flag,
  prefetch: flag,
  resolveTimeout: ["a number of milliseconds", isAmount],
  animationDepth: ["a number of levels, or null", (value) => value === null || isAmount(value)],
  classBaseTransition: ["one class name", (value) => typeof value === "string" && /^[^\s.]+$/.test(value)],
  attributeAjax: attribute,
  attributeTarget: attribute,
  attributeSelection: attribute,
  attributeShouldNavigate: attribute,
};

/** In the browser a wrong value would only make links load the ordinary way, and nobody would be told why. */
export function checkOptions(options: Required<Options>): void {
  for (const [name, [wanted, holds]] of Object.entries(RULES)) {
    const value = options[name as keyof Options];
    if (holds(value)) continue;
    const message = `The option "${name}" of transitions must be ${wanted}, not ${JSON.stringify(value)}.`;
    throw new KitError("invalid-option", message);
  }
}
