import { after, type Content, type Maybe, type Page, Value } from "@kit/core";
import type { Slug } from "./ids.ts";
import { giveIds, type Heading, isListed, type Mark, marksIn, treeOf } from "./outline.ts";

/** Markup whose headings a template asked for, and the ids that it was told. */
interface Query {
  markup: string;
  marks: Mark[];
  ids: string[];
}

/** The calls of the filter on one page. */
interface Queries {
  /** By the levels and texts of the headings, which stay the same when the page is rendered again. */
  byOutline: Map<string, Query>;
  /** Whether the page's own body asked, and not only its layouts. */
  inBody: boolean;
  /** Set while the page is rendered again: takes its new text. */
  take?: (text: string) => void;
}

/**
 * The `headings` filter. A heading's id depends on the whole page, which is not there yet when a layout asks. So the
 * filter first answers as if the markup stood alone. On the few pages where that proves wrong, as when the layout has
 * `id="main"` and the content a heading "Main", the templates run once more with the right ids.
 */
export class Headings {
  readonly #slug: Slug | undefined;
  readonly #queries = new WeakMap<object, Queries>();
  /** The renderings that only find out another page's ids. */
  readonly #trials = new WeakSet<object>();

  constructor(slug: Slug | undefined) {
    this.#slug = slug;
  }

  of(markup: string, page: Page): Heading[] {
    const marks = marksIn(markup, page);
    const headings = marks.filter(isListed);
    if (headings.length === 0) return [];
    giveIds(marks, this.#slug);
    const alone = headings.map(({ id }) => id ?? "");
    if (!this.#slug || this.#inTrial()) return treeOf(headings, alone);
    const isOwn = page.shown.size === 0 || (!page.contentValue.waitsForCaller() && markup === page.content);
    const post = isOwn ? undefined : [...page.shown].findLast((each) => each.url && each.content === markup);
    if (post) return treeOf(headings, this.#published(post, { markup, marks, ids: alone }));

    const queries: Queries = this.#queries.get(page.key) ?? { byOutline: new Map(), inBody: false };
    this.#queries.set(page.key, queries);
    if (page.contentValue.waitsForCaller()) {
      queries.inBody = true;
      // A rebuild would otherwise take content that left no notes from the last build, and never learn of this call.
      page.notes.headings = true;
    }
    const outline = headings.map(lineOf).join("");
    const query = queries.byOutline.get(outline) ?? { markup, marks, ids: alone };
    queries.byOutline.set(outline, query);
    return treeOf(headings, query.ids);
  }

  /** Takes a page once its layouts have run, and gives it rendered again if the filter told it a wrong id. */
  settle(text: Content, page: Page): Maybe<Content | undefined> {
    const queries = this.#queries.get(page.key);
    if (!queries || typeof text !== "string" || this.#inTrial()) return undefined;
    if (queries.take) return void queries.take(text);
    let isRight = true;
    for (const query of queries.byOutline.values()) {
      const ids = this.#idsIn(text, query, page);
      isRight &&= ids.every((id, index) => id === query.ids[index]);
      query.ids = ids;
    }
    if (isRight) return void this.#queries.delete(page.key);
    const { build, source } = page;
    let again = text;
    // Taken here and not at the end of the hook, whose later handlers are still to get it.
    queries.take = (rendered) => {
      again = rendered;
    };
    const body = queries.inBody
      ? after(build.templates.compileFile(source, page.engines), (render) => render(page.data, page))
      : page.content;
    return after(
      after(body, (content) => build.hooks.pipe("render", content ?? "", page)),
      () => {
        this.#queries.delete(page.key);
        return again;
      },
    );
  }

  #inTrial(): boolean {
    return Value.current !== undefined && this.#trials.has(Value.current);
  }

  /** The ids that a post's headings have in its own page, whose layouts are run to find out. */
  #published(post: Page, query: Query): string[] {
    const find = (): Maybe<string[]> => {
      const trial = new Value(
        `the layouts of ${post.id}`,
        () => post.build.hooks.pipe("render", query.markup, post),
        post,
      );
      this.#trials.add(trial);
      return after(trial.wait(), (text) => this.#idsIn(String(text), query, post));
    };
    return post.build.value(`the ids of the headings of ${post.id}`, find).get();
  }

  /** The ids that a query's headings get in a whole page. */
  #idsIn(text: string, { markup, marks, ids }: Query, page: Page): string[] {
    const headings = marks.filter(isListed);
    const at = text.indexOf(markup);
    if (at >= 0) {
      // The markup is the greater part of most pages, and has been read already.
      const around = marksIn(text.slice(0, at) + text.slice(at + markup.length), page);
      giveIds(
        [...around.filter(({ start }) => start < at), ...marks, ...around.filter(({ start }) => start >= at)],
        this.#slug,
      );
      return headings.map(({ id }) => id ?? "");
    }
    // A filter has changed it, so its headings are known by their levels and texts.
    const all = marksIn(text, page);
    giveIds(all, this.#slug);
    const shown = all.filter(isListed);
    const lines = shown.map(lineOf);
    const whole = lines.join("");
    const run = whole.indexOf(headings.map(lineOf).join(""));
    let next = run < 0 ? 0 : whole.slice(0, run).split("\n").length - 1;
    return headings.map((heading, index) => {
      const found = lines.indexOf(lineOf(heading), next);
      if (found >= 0) next = found + 1;
      return shown[found]?.id ?? (ids[index] as string);
    });
  }
}

function lineOf({ level, label }: Mark): string {
  return `\t${level} ${label}\n`;
}
