import { KitError } from "../base/error.ts";
import { after, explaining, type Maybe } from "../base/maybe.ts";
import { type Data, isPlainObject, overlay } from "../base/objects.ts";
import type { Source } from "../base/source.ts";
import type { Core } from "../site/core.ts";
import type { Render } from "../templates/engine.ts";
import type { Context } from "../templates/functions.ts";

/** The functions that let a template in one language render text or a file in another. */
export function addEmbedding(core: Core): void {
  core.addFilter("renderContent", renderText);
  core.addPairedShortcode("renderTemplate", renderText, { verbatim: true });
  core.addShortcode("renderFile", renderFile);
}

function renderText(this: Context, text: unknown, language?: unknown, data?: unknown): Maybe<string> {
  const { build, source, engines } = this.kitPage;
  const named = typeof language === "string";
  const chain = named ? build.templates.parse(language) : engines;
  const whole = String(text ?? "");
  const compile = (): Maybe<Render> => build.templates.compile(whole, chain, { file: source.path, line: 1 });
  return explaining(
    () => after(compile(), (render) => run(this, render, named ? data : language)),
    (error) => placed(error, whole, source),
  );
}

/** Moves a fault in text to where the text stands in the page. If it is from elsewhere, the caller gives the place. */
function placed(error: unknown, text: string, { path, body, line: first }: Source): unknown {
  if (!(error instanceof KitError) || error.details.file !== path) return error;
  const { file, line = 1, column: _, ...rest } = error.details;
  const at = body.indexOf(text);
  const place = at < 0 ? {} : { file, line: first + body.slice(0, at).split("\n").length + line - 2 };
  return new KitError(error.code, error.message, { ...rest, ...place, cause: error.cause });
}

const DEPTH = Symbol("depth") as unknown as string;

function renderFile(this: Context, path: unknown, data?: unknown, language?: string): Maybe<string> {
  const { build } = this.kitPage;
  const file = build.files.path(String(path));
  const source = build.load(build.files.find(file) ?? file);
  const chain = language ? build.templates.parse(language) : undefined;
  return run(this, build.templates.compileFile(source, chain), data);
}

function run(context: Context, render: Render, data: unknown): Maybe<string> {
  const depth = Number(context.data[DEPTH] ?? 0) + 1;
  if (depth > 100) throw new KitError("include-depth", "Templates render each other more than 100 deep.");
  const locals: Data = isPlainObject(data) ? { ...data } : { _: data };
  locals[DEPTH] = depth;
  return after(render(overlay(context.data, locals), context.kitPage), (content) => String(content ?? ""));
}
