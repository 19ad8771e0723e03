import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** The package has its TypeScript source in place of declarations, and that does not compile under these settings. */
type Minifier = (text: string, options: object) => { code: string; errors?: { message: string }[] };
let swc: { minifySync: Minifier; minifyFragmentSync: Minifier } | undefined;

/** Licences, conditional comments, server-side includes, and the markers of hosts and of libraries that hydrate. */
const KEPT_COMMENTS = [
  "^\\s*(?:!|#|\\[if\\s|<!\\[endif\\]|esi\\b|/?ko\\b|/?(?:email_off|sse|noindex)\\s*$|google(?:on|off):)",
  "@(?:preserve|license|copyright)",
  "^(?:/?\\$.*|[\\[\\]].{0,3}|/|/?lit-.*|\\?.*|v-if|\\s?)$",
];

/** Most of the minifier's savings are off, since a selector, a script or a link preview can tell the difference. */
const CAREFUL = {
  // It trims the start of a block, which shows after a `::before`, and knows nothing of the site's CSS.
  collapseWhitespaces: "none",
  collapseBooleanAttributes: false,
  normalizeAttributes: false,
  removeEmptyAttributes: false,
  removeEmptyMetadataElements: false,
  removeRedundantAttributes: "none",
  mergeMetadataElements: false,
  sortSpaceSeparatedAttributeValues: false,
  tagOmission: false,
  quotes: true,
  preserveComments: KEPT_COMMENTS,
  scriptingEnabled: true,
  // It drops declarations, unescapes `<\/style>` and sorts the keys of JSON.
  minifyCss: false,
  minifyJs: false,
  minifyJson: false,
};

/** Faults that a browser mends in a way that lasts when the page is written out again. */
const HARMLESS =
  /doctype|No "p" element|Stray (?:end|start) tag|open elements|Unclosed element|trailing solidus|Duplicate attribute|semicolon|Missing whitespace|attribute name|unquoted attribute|first character of tag name|solidus in tag|Nested comment/i;

const IS_DOCUMENT = /^(?:\s|<!--(?:(?!-->)[\s\S])*-->)*<(?:!doctype|html|head|body)[\s>]/i;

/**
 * A page with every end tag and quote, and nothing needless inside its tags. It gives nothing if the markup is so
 * tangled that a browser might read the result differently.
 */
export function normalise(text: string, removeComments: boolean): string | undefined {
  swc ??= require("@swc/html") as NonNullable<typeof swc>;
  const isDocument = IS_DOCUMENT.test(text);
  const { code, errors = [] } = (isDocument ? swc.minifySync : swc.minifyFragmentSync)(text, {
    ...CAREFUL,
    removeComments,
  });
  // What a fragment leaves open, another may close.
  const isSound = errors.every(({ message }) => isDocument && HARMLESS.test(message));
  return isSound && (isDocument || !/<(?:html|head|body)[\s>]/i.test(text)) ? code : undefined;
}
