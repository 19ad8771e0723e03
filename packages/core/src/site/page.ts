import { posix } from "node:path";
import { KitError, type Place } from "../base/error.ts";
import { after, explaining, type Maybe } from "../base/maybe.ts";
import { type Data, extensibleCopy } from "../base/objects.ts";
import type { Content, Source } from "../base/source.ts";
import { Value } from "../bus/value.ts";
import type { Build } from "./build.ts";

/** Shorter content is not worth keeping as bytes. */
const LEAST_PACKED = 4096;
const OWNER = Symbol("page");
/** A path that normalising would leave as it is. */
const TIDY = /^(?:[\w-]+\/)*[\w-]+\.\w+$/;

/** What a page holds while it is rendered in one build. */
interface Rendering {
  content?: Value<Content | undefined>;
  isPure?: boolean;
  shown?: Set<Page>;
  notes?: Data;
}

/** One page of the site. Its data, route and content are each worked out when first asked for. */
export class Page {
  /** The data that files give the page, before anything is computed. It may share objects with other pages. */
  given: Data;
  /** The engines that the body passes through, in order. */
  engines: readonly string[];
  /** Set on the second and later pages of a series, which lists of pages leave out. */
  secondary = false;
  #data: Data | undefined;
  #route: Value<{ path: string | false; url: string | false }> | undefined;
  #rendered: Rendering | undefined;

  /** @internal */
  constructor(
    readonly build: Build,
    readonly source: Source,
    /** Names the page in messages, and is the same in every build. */
    readonly id: string = source.path,
  ) {
    this.given = source.data;
    this.engines = build.templates.chain(source.engine);
  }

  /** The page that `claim` tied an object to, such as the `page` variable or an item of a collection. */
  static of(object: unknown): Page | undefined {
    return (object as { [OWNER]?: Page } | undefined)?.[OWNER];
  }

  /** Ties an object to this page, so that getters shared by all pages can find it with `Page.of(this)`. */
  claim<T extends object>(object: T): T {
    return Object.defineProperty(object, OWNER, { value: this, configurable: true });
  }

  /** Another page from the same source, with `data` over this one's. `label` tells it from its siblings. */
  fork(label: string, data: Data): Page {
    const page = new Page(this.build, this.source, `${this.id} (${label})`);
    return Object.assign(page, { given: { ...this.given, ...data }, engines: this.engines, secondary: this.secondary });
  }

  /** What the page's templates read. Ask for it only once the `data` stage is over. */
  get data(): Data {
    return this.build.observer.readData(this);
  }

  /** The page's URL, without the path prefix, or `false` if it has no file. */
  get url(): string | false {
    return this.route.get().url;
  }

  /** The page's file, from the output folder, or `false` if it has none. */
  get outputPath(): string | false {
    return this.route.get().path;
  }

  /** The rendered body, without layouts. It is `undefined` when the engine makes no page of the file. */
  get content(): Content | undefined {
    const reader = Value.current?.page;
    if (reader && reader !== this) reader.shown.add(this);
    return this.contentValue.get();
  }

  /** The other pages whose content this one has read so far, in that order. */
  get shown(): Set<Page> {
    this.#rendering.shown ??= new Set();
    return this.#rendering.shown;
  }

  /** A key for a `WeakMap` of what is known while the page renders. A rebuild may keep the page, but gives it a new key. */
  get key(): object {
    return this.#rendering;
  }

  get #rendering(): Rendering {
    if (!this.#rendered) this.build.rendering.push(this);
    this.#rendered ??= { content: undefined, isPure: false, shown: undefined, notes: undefined };
    return this.#rendered;
  }

  /**
   * What plugins learn while the page renders and need in `finish`, as JSON under the plugin's name. A rebuild that
   * skips the page brings its notes back.
   */
  get notes(): Data {
    this.#rendering.notes ??= {};
    return this.#rendering.notes;
  }

  /** Where a key of the page's data was last set; failing that, the page's file. */
  placeOf(...path: string[]): Place {
    const origins = this.build.hooks.pipe("origins", [], this, path) as Place[];
    const { file = this.source.path, line, column } = origins.at(-1) ?? {};
    return { file, line, column };
  }

  /** The value behind `url` and `outputPath`. */
  get route(): Value<{ path: string | false; url: string | false }> {
    this.#route ??= new Value(`the URL of ${this.id}`, () => this.#findRoute(), this);
    return this.#route;
  }

  /** The value behind `content`. */
  get contentValue(): Value<Content | undefined> {
    const { build, id } = this;
    this.#rendering.content ??= build.newValue(
      "rebuild",
      `the content of ${id}`,
      () => build.observer.renderContent(this),
      this,
    );
    return this.#rendering.content;
  }

  /**
   * @internal Lets go of content that can be rendered again if a list still wants it. Other content is kept as bytes,
   * which take half the room of most strings, and which the garbage collector does not move.
   */
  release(): void {
    const rendering = this.#rendering;
    const { content: value, isPure } = rendering;
    const content = !isPure && value?.done ? value.get() : undefined;
    if (isPure) rendering.content = undefined;
    else if (value && typeof content === "string" && content.length > LEAST_PACKED) {
      const bytes = Buffer.from(content);
      rendering.content = new Value(value.name, bytes.toString.bind(bytes), this);
    }
  }

  /** @internal Its data, with no observer in between. */
  get ownData(): Data {
    if (!this.#data) {
      this.#data = extensibleCopy(this.given);
      this.build.hooks.all("compute", this.#data, this);
    }
    return this.#data;
  }

  /** @internal Has its data made again from `given`. */
  dropData(): void {
    this.#data = undefined;
  }

  /** @internal Lets go of all that it holds from being rendered. */
  dropRendering(): void {
    this.#rendered = undefined;
  }

  #findRoute(): Maybe<{ path: string | false; url: string | false }> {
    const { hooks, templates } = this.build;
    const standing = `${this.source.stem}.${templates.engine(this.source.engine).outputExtension ?? "html"}`;
    return after(hooks.pipe("route", standing, this), (routed) => {
      if (routed === false) return { path: false, url: false };
      const path = TIDY.test(routed) ? routed : posix.normalize(routed.normalize("NFC"));
      return after(hooks.pipe("url", urlOf(path), this), (url) => ({ path, url }));
    });
  }

  /** @internal */
  renderBody(): Maybe<Content | undefined> {
    const { templates } = this.build;
    const { source, engines } = this;
    const file = source.path;
    // The pages of a series share their compiled template; a page that stands alone lets go of it.
    const render = this.id === file ? templates.compileSource(source, engines) : templates.compileFile(source, engines);
    return explaining(
      () =>
        after(render, (compiled) => {
          this.#rendering.isPure = compiled.pure === true;
          return compiled(this.data, this);
        }),
      (error) => KitError.from(error, { code: "template-failed", file }),
    );
  }
}

/** Letters of any script stay readable; only what would end or break a URL is encoded. */
function urlOf(path: string): string {
  return `/${path}`.replace(/\/index\.html$/, "/").replace(/[\0- "#%<>?[\\\]^`{|}]/g, encodeURIComponent);
}

declare module "../base/defined.ts" {
  interface Defined {
    Page: Page;
  }
}
