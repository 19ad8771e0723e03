import { after, type Build, type Content, inTurn, isPromise, type Maybe, type Page, Value } from "@kit/core";
import type { Project } from "../config/project.ts";
import { orderOf } from "./order.ts";
import { paced } from "./paced.ts";
import { quietly } from "./quietly.ts";

const rounds = new WeakMap<Build, Round>();

/**
 * Eleventy computes all data, and renders every page's content, before any layout. That shows when the site's code
 * keeps state, as Prism does, or sorts a collection in place. Plain Markdown can do neither, so it is left until it is
 * wanted.
 */
export function renderContents(build: Build, project: Project): Maybe<void> {
  const { libraryOverrides, libraryAmendments, markdownHighlighter } = project.config;
  const isStock = !libraryOverrides.md && !libraryAmendments.md && !markdownHighlighter;
  const runsCode = ({ engines, source }: Page): boolean =>
    engines.some((name) =>
      name === "md" ? !isStock : build.templates.engine(name).hasSyntax?.(source.body, build) !== false,
    );
  const computed = paced(build, build.pages, ({ given, data }) =>
    inTurn(Object.keys(given.eleventyComputed ?? {}), (key) => quietly(() => void data[key])),
  );
  const wanted = new Set(build.pages.filter(runsCode));
  return after(computed, () => {
    if (wanted.size <= 1) return inTurn([...wanted], render);
    const round = new Round(build, wanted);
    const sources = orderOf(build, project).filter((step) => typeof step !== "string");
    rounds.set(build, round);
    const taken = inTurn(sources, (source) => round.take(pagesOf(source)));
    return after(taken, () => round.finish());
  });
}

/** A page's content, as its item in a collection gives it. */
export function readContent(page: Page): Content {
  rounds.get(page.build)?.beforeReading(page);
  return page.content ?? "";
}

/** Renders pages in turn. One that asks for the content of a page whose turn is still to come waits until all have had theirs. */
class Round {
  readonly #build: Build;
  readonly #wanted: Set<Page>;
  readonly #rendered = new Set<Page>();
  /** The pages that were put off, each with what lets it go on. */
  readonly #waiting = new Map<Page, (() => void) | undefined>();
  #turn: { page: Page; gate?: Value<void>; giveUp?: () => void } | undefined;

  constructor(build: Build, wanted: Set<Page>) {
    this.#build = build;
    this.#wanted = wanted;
  }

  /** Renders the pages of one source. Once one is put off, so are the rest. */
  take(pages: Page[]): Maybe<void> {
    let isPutOff = false;
    return paced(this.#build, pages, (page) => {
      if (isPutOff) return this.#waiting.set(page, undefined);
      return after(this.#wanted.has(page) ? this.#begin(page) : undefined, () => {
        isPutOff = this.#waiting.has(page);
        if (!isPutOff) this.#rendered.add(page);
      });
    });
  }

  #begin(page: Page): Maybe<unknown> {
    this.#turn = { page };
    const turn = this.#turn;
    const rendering = render(page);
    if (!isPromise(rendering) || turn.gate) return undefined;
    return new Promise<void>((resolve) => {
      turn.giveUp = resolve;
      rendering.then(() => resolve());
    });
  }

  beforeReading(page: Page): void {
    const turn = this.#turn;
    if (this.#rendered.has(page)) return;
    // Any other reader cannot be put off, so what it needs must go on.
    if (!turn || Value.current?.page !== turn.page) {
      this.#waiting.get(page)?.();
      return;
    }
    const wait = (): Promise<void> => new Promise((resolve) => this.#waiting.set(turn.page, resolve));
    turn.gate ??= new Value(`the second turn of ${turn.page.id}`, wait, turn.page);
    turn.giveUp?.();
    turn.gate.get();
  }

  /** Gives the pages that were put off their second turn, in which they get any content that they ask for. */
  finish(): Maybe<void> {
    this.#turn = undefined;
    return paced(this.#build, [...this.#waiting], ([page, goOn]) => {
      goOn?.();
      return this.#wanted.has(page) && render(page);
    });
  }
}

function render(page: Page): unknown {
  return quietly(() => page.contentValue.wait());
}

function pagesOf(source: Page): Page[] {
  try {
    return source.build.expand(source).get();
  } catch {
    return [];
  }
}
