import { type Rendered, renderNatively } from "./render.ts";

/** What the pool's threads do with a document. */
export default function job({ gfm }: { gfm: boolean }): (text: string) => Rendered {
  return (text) => renderNatively(text, gfm);
}
