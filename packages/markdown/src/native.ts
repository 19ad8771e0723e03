import { createRequire } from "node:module";
import { isCommon } from "./common.ts";

const require = createRequire(import.meta.url);

interface Binding {
  renderToHtml(text: string, flags: number): string;
}

/** `null` on a machine that md4x has no build for. */
let binding: Binding | null | undefined;

/** A document's HTML from md4x, if that is sure to be what markdown-it would give. */
export function renderNatively(text: string): string | undefined {
  if (!isCommon(text)) return undefined;
  if (binding === undefined) binding = loadBinding();
  return binding?.renderToHtml(text, 0);
}

/** md4x's own loader tells glibc from musl by making a diagnostic report, which takes longer than a small build. */
function loadBinding(): Binding | null {
  const builds = require.resolve("md4x/build/md4x.wasm").replace(/wasm$/, `${process.platform}-${process.arch}`);
  for (const flavour of ["", "-musl"]) {
    try {
      return require(`${builds}${flavour}.node`);
    } catch {}
  }
  return null;
}
