import { after, type Build, type Content, type Data, type Maybe, type Page } from "@kit/core";
import { type Observer, type PageOutcome, unobserved, Workings } from "@kit/core/observer";
import type { FileRecord, PageRecord, RecordReader, Span } from "./record.ts";

/** Has a routed build take every page, and all that pages emitted, from the records of shares. The rest of it runs as usual. */
export function mergeShares(build: Build, shares: RecordReader[]): void {
  const workings = new Workings(build);
  const waiting = new Map<Page, [share: RecordReader, span: Span]>();
  for (const share of shares) {
    const { pages, files, warnings } = share.summary;
    for (const [number, start, length] of pages.splice(0))
      waiting.set(build.pages[number] as Page, [share, [start, length, 1]]);
    for (const file of files) emit(workings, file, share);
    for (const warning of warnings) build.warn(warning);
  }
  const observer: Observer = {
    ...unobserved,
    buildPage(page, make) {
      const place = waiting.get(page);
      waiting.delete(page);
      return place ? putOut(page, ...place) : unobserved.buildPage(page, make);
    },
    // A feed may have a page's content rendered again, which must not add to the notes that came with the page.
    renderContent(page) {
      const notes = replaceNotes(page, {});
      return after(unobserved.renderContent(page), (content) => {
        replaceNotes(page, notes);
        return content;
      });
    },
  };
  workings.observer = observer;
}

function emit(workings: Workings, { path, from, yields, content, lazy }: FileRecord, share: RecordReader): void {
  const read = (): Content => share.read(content as Span);
  // This process may have the function that would make it a second time.
  if (lazy) workings.output.plan.emitted.delete(path);
  workings.emit({ path, from, yields, content: content && (lazy ? read : read()) });
}

function putOut(page: Page, share: RecordReader, span: Span): Maybe<PageOutcome> {
  const { build, outputPath: path } = page;
  const { content, notes = {}, warnings = [] }: PageRecord = JSON.parse(share.read(span) as string);
  replaceNotes(page, notes);
  for (const warning of warnings) build.warn(warning);
  return after(build.hooks.all("check", page), () => {
    if (!content || !path) return undefined;
    return after(
      new Workings(build).output.send({ path, content: share.read(content), page }),
      (): PageOutcome => "rendered",
    );
  });
}

/** Gives a page other notes, and returns those that it had. */
function replaceNotes({ notes }: Page, others: Data): Data {
  const earlier = { ...notes };
  for (const name in earlier) delete notes[name];
  Object.assign(notes, others);
  return earlier;
}
