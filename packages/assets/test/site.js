import assets from "@kit/assets";
import { site } from "@kit/testing/vitest";

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

/** A site with the core and this plugin alone. `more` adds to its config. */
export function plain(files, options, more) {
  return site(files, (core) => {
    core.use(assets(options));
    return more?.(core);
  });
}

export const withoutHashes = (text) => text.replace(/-[\da-f]{8}(?=\.)/g, "-HASH");

/** The output of one build, with `HASH` for each hash. */
export async function built(...args) {
  return readable((await plain(...args).build()).output);
}

export function readable(output) {
  return Object.fromEntries(Object.entries(output).map((entry) => entry.map((text) => withoutHashes(text).trim())));
}

/** The path in the output of the file whose name starts with `stem`. */
export const pathOf = (output, stem, extension) =>
  Object.keys(output).find((path) => path.startsWith(`assets/${stem}-`) && path.endsWith(extension));

export const link = (href) => `<link rel="stylesheet" href="${href}">`;
export const moduleScript = (src) => `<script type="module" src="${src}"></script>`;

/** What a diagnostic says, and where. */
export const said = ({ code, file, line, message }) => `${file}:${line} [${code}] ${message}`;
