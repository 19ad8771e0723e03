import { faultAt, type Reading } from "./reading.ts";

/** Whatever walks data does so on the stack, which has an end. */
export const DEEPEST = 500;

/** Whether lists and objects hold each other more than `most` deep. */
export function isTooDeep(value: unknown, most = DEEPEST): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (most === 0) return true;
  for (const key in value) if (isTooDeep((value as Record<string, unknown>)[key], most - 1)) return true;
  return false;
}

export function tooDeep(reading: Reading, place: { line: number; column?: number } = { line: 1 }): Error {
  return faultAt(reading, "too-deep", `This data is nested more than ${DEEPEST} deep.`, place);
}
