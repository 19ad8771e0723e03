/** A place in a document, and what is unusual there, in a few words for the profile. */
export interface Dispute {
  reason: string;
  start: number;
  end: number;
}

export const MARKER = String.raw`(?:[-+*]|\d{1,9}[.)])`;
export const ODD_SPACE = String.raw`[\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]`;

export function disputeOf(reason: string, { index, 0: found }: RegExpExecArray): Dispute {
  return { reason, start: index + Number(found.startsWith("\n")), end: index + found.length };
}
