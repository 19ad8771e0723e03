/** What HTML says of the elements of one name. */
export interface Tag {
  /** In lower case. */
  readonly name: string;
  /** The name whose end tag ends it. As in a browser, that of any heading ends any other. */
  readonly family: string;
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
  /** Whether its start tag ends the SVG or MathML that it stands in. */
  readonly endsForeign: boolean;
}

/** Markup that starts no element and is no text: comments, CDATA sections, doctypes and end tags. */
export const NO_ELEMENT = /<!--(?:-?>|.*?(?:--!?>|$))|<!\[CDATA\[.*?(?:\]\]>|$)|<[!?/][^>]*>?/.source;

const EMPTY =
  "area base basefont br col command embed frame hr img input isindex keygen link meta param source track wbr";
const RAW = "iframe noembed noframes plaintext script style xmp";
const ONLY_TEXT = `${RAW} textarea title`;
const HOLDS_HTML = "annotation-xml desc foreignobject mi mn mo ms mtext title";
const ONLY_HTML = `b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu
  meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var`;
const BLOCKS = `address article aside blockquote center details dialog dir div dl fieldset figcaption figure footer form header
  hgroup hr listing main menu nav ol p plaintext pre search section summary table ul xmp`;

/** Start tags, and the open elements that they end. */
const ENDS = [
  [BLOCKS, "p"],
  ["h1 h2 h3 h4 h5 h6", "h1 h2 h3 h4 h5 h6 p"],
  ["a", "a"],
  ["li", "li p"],
  ["dd dt", "dd dt p"],
  ["rp rt", "rp rt"],
  ["colgroup", "colgroup"],
  ["tr", "colgroup tr th td p"],
  ["th", "th td p"],
  ["td", "thead th td p"],
  ["thead tbody tfoot", "colgroup thead tbody tfoot tr th td p"],
  ["body", "head link script"],
  ["option", "option"],
  ["optgroup", "optgroup option"],
  ["button", "button"],
  ["datalist input select textarea", "datalist input optgroup option select textarea"],
] as const;

/** By `codeOf` their names, or by the names themselves. */
const known = new Map<number | string, Tag>();
/** Text that was never escaped can have any number of names. */
const MOST_KNOWN = 2000;

/** The tag whose name is a stretch of a text. */
export function tagAt(text: string, start: number, end: number): Tag {
  const key = codeOf(text, start, end) ?? text.slice(start, end).toLowerCase();
  let tag = known.get(key);
  if (!tag) {
    // A copy, which does not keep the page in memory.
    tag = describeTag(Buffer.from(text.slice(start, end).toLowerCase()).toString());
    if (known.size === MOST_KNOWN) known.clear();
    known.set(typeof key === "number" ? key : tag.name, tag);
  }
  return tag;
}

/** A short name as a number, five bits a character, so that no string has to be made to look it up. */
function codeOf(text: string, start: number, end: number): number | undefined {
  if (end - start > 6) return undefined;
  let code = 0;
  for (let at = start; at < end; at++) {
    const char = text.charCodeAt(at);
    if ((char | 32) >= 97 && (char | 32) <= 122) code = (code << 5) + (char & 31) + 5;
    else if (char >= 49 && char <= 54) code = (code << 5) + char - 49;
    else return undefined;
  }
  return code;
}

function describeTag(name: string): Tag {
  const among = (names: string): boolean => names.split(/\s+/).includes(name);
  const endTag = name === "plaintext" ? "$" : `</${name}[\\t\\n\\f\\r />]`;
  return {
    name,
    family: /^h[1-6]$/.test(name) ? "h1" : name,
    empty: among(EMPTY),
    ends: ENDS.find(([starts]) => among(starts))?.[1].split(" "),
    textEnd: among(ONLY_TEXT) ? new RegExp(endTag, "gi") : undefined,
    raw: among(RAW),
    foreign: among("math svg") ? true : among(HOLDS_HTML) ? false : undefined,
    endsForeign: among(ONLY_HTML),
  };
}
