import { hoistRepeatedBuckets } from "./hoist.ts";
import { type Placeholders, requestOf } from "./placeholder.ts";
import type { Rules } from "./rules.ts";

const SIGN = "/*__EleventyBundle:";
const END = ":EleventyBundle__*/";

/** A site's filters and transforms see this form, so it has a part in their output. */
const comment: Placeholders = {
  sign: SIGN,
  pattern: /\/\*__EleventyBundle:(?:[^:]*:){3}EleventyBundle__\*\//y,
  write: ({ kind, name, buckets }) => `${SIGN}${kind}:${name}:${buckets}${END}`,
  read: (placeholder) => requestOf(placeholder.slice(SIGN.length, -END.length)),
};

/** What the option `compatible` stands for. */
export const eleventyRules: Rules = {
  placeholders: comment,
  delayed: [],
  printsInFeeds: true,
  exported: (key, _, template) => template[key],
  collect: (element) => (element.children.length > 0 ? undefined : element.inner),
  hoist: hoistRepeatedBuckets,
  join: (blocks) => blocks.join("\n"),
  fromOtherResult: (result) => String(result ?? ""),
  fileUrl: (path) => path,
};
