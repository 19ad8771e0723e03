import type { ParseError } from "jsonc-parser";
import { faultAt, load, positionOf, type Reading } from "./reading.ts";

/** JSON. An empty text is `undefined`. */
export function parseJson(text: string, reading: Reading): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (text.trim() === "") return undefined;
    // Node's message has no line, and for some faults no position at all.
    const { parse, printParseErrorCode } = load("jsonc-parser") as typeof import("jsonc-parser");
    const faults: ParseError[] = [];
    parse(text, faults, { disallowComments: true });
    const [fault] = faults;
    const words = fault && printParseErrorCode(fault.error).replace(/\B[A-Z]/g, " $&");
    const offset = fault?.offset ?? 0;
    const comma = /,\s*$/.exec(text.slice(0, offset));
    const dangling = comma && /[\]}]/.test(text.charAt(offset));
    const cause = dangling ? "nothing follows this comma" : (words?.toLowerCase() ?? (error as Error).message);
    throw faultAt(
      reading,
      "invalid-json",
      `This is not valid JSON: ${cause}.`,
      positionOf(text, dangling ? comma.index : offset),
    );
  }
}
