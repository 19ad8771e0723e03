/** What HTML says of the elements of one name. */
export interface Tag {
  /** In lower case. */
  readonly name: string;
  /** Whether it has no content and no end tag. */
  readonly empty: boolean;
  /** The open elements that its start tag ends. */
  readonly ends: readonly string[] | undefined;
  /** Finds its end tag, if all before that is text. */
  readonly textEnd: RegExp | undefined;
  /** Whether entities in its text stay as they are. */
  readonly raw: boolean;
  /** Whether its content is SVG or MathML, or HTML again. Without this, it is whatever holds the element. */
  readonly foreign: boolean | undefined;
}

/** Markup that starts no element and is no text: comments, CDATA sections, doctypes and end tags. */
export const NO_ELEMENT = /<!--(?:-?>|.*?(?:--!?>|$))|<!\[CDATA\[.*?(?:\]\]>|$)|<[!?/][^>]*>?/.source;

const EMPTY =
  "area base basefont br col command embed frame hr img input isindex keygen link meta param source track wbr";
const RAW = "iframe noembed noframes plaintext script style xmp";
const ONLY_TEXT = `${RAW} textarea title`;
const HOLDS_HTML = "annotation-xml desc foreignobject mi mn mo ms mtext title";
const BLOCKS = `address article aside blockquote details div dl fieldset figcaption figure footer form header hr main nav
  ol p pre section table ul`;

/** Start tags, and the open elements that they end. */
const ENDS = [
  [BLOCKS, "p"],
  ["h1 h2 h3 h4 h5 h6", "h1 h2 h3 h4 h5 h6 p"],
  ["a", "a"],
  ["li", "li"],
  ["dd dt", "dd dt"],
  ["rp rt", "rp rt"],
  ["tr", "tr th td"],
  ["th", "th"],
  ["td", "thead th td"],
  ["tbody tfoot", "thead tbody"],
  ["body", "head link script"],
  ["option", "option"],
  ["optgroup", "optgroup option"],
  ["button datalist input output select textarea", "button datalist input optgroup option select textarea"],
] as const;

export function describeTag(name: string): Tag {
  const among = (names: string): boolean => names.split(/\s+/).includes(name);
  const endTag = name === "plaintext" ? "$" : `</${name}[\\t\\n\\f\\r />]|$`;
  return {
    name,
    empty: among(EMPTY),
    ends: ENDS.find(([starts]) => among(starts))?.[1].split(" "),
    textEnd: among(ONLY_TEXT) ? new RegExp(endTag, "gi") : undefined,
    raw: among(RAW),
    foreign: among("math svg") ? true : among(HOLDS_HTML) ? false : undefined,
  };
}
