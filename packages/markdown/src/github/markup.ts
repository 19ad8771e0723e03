// GitHub's syntax and the HTML for it, as both parsers' paths use them. The class names are GitHub's.

/** At the start of a quotation: its kind, and perhaps a title of its own. */
export const ALERT = String.raw`\[!(note|tip|important|warning|caution)\](?:[ \t]+([^\n]*?))?`;
/** At the end of a heading. */
export const HEADING_ID = String.raw`[ \t]*\{#([\p{L}\p{M}\p{N}_:.-]+)\}`;

export const alertClass = (kind: string): string => `markdown-alert markdown-alert-${kind.toLowerCase()}`;
export const alertTitle = (kind: string): string => kind.charAt(0).toUpperCase() + kind.slice(1).toLowerCase();
export const checkbox = (isDone: boolean): string => `<input type="checkbox"${isDone ? " checked" : ""} disabled>`;

export const NOTES_OPEN = '<section class="footnotes" role="doc-endnotes">\n<hr>\n<ol>\n';
export const NOTES_CLOSE = "</ol>\n</section>\n";

// `scope` tells one document's notes from another's on the same page. `use` counts the references to one note, from 1.

export const noteOpen = (scope: string, number: number): string => `<li id="fn-${scope}-${number}">\n`;

export function noteReference(scope: string, number: number, use: number): string {
  const link = `<a href="#fn-${scope}-${number}" id="${referenceId(scope, number, use)}" role="doc-noteref">`;
  return `<sup class="footnote-ref">${link}${number}</a></sup>`;
}

export function backLink(scope: string, number: number, use: number): string {
  // The second character keeps phones from drawing the arrow as an emoji.
  return ` <a href="#${referenceId(scope, number, use)}" class="footnote-backref" role="doc-backlink">&#x21a9;&#xfe0e;</a>`;
}

const referenceId = (scope: string, number: number, use: number): string =>
  `fnref-${scope}-${number}${use > 1 ? `-${use}` : ""}`;
