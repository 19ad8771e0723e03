import { isAbsolute, posix } from "node:path";
import { after, type Build, drive, type Engine, explaining, KitError, type Maybe, suggest } from "@kit/core";
import type { ConfigureOptions } from "nunjucks";
import { GeneratorCompiler } from "./compiler.ts";
import { addFunctions } from "./functions.ts";
import { type Environment, type Loader, library } from "./library.ts";
import { KEEP_BRACES, neverClosed, watchOpenTags, watchOutputs } from "./open-tags.ts";
import { onlyText } from "./printed.ts";
import { type Finder, Run } from "./run.ts";
import type { Compiled } from "./scope.ts";

/** Sets Nunjucks up for one build. */
export function openEnvironment(
  build: Build,
  given: { options: ConfigureOptions; library: unknown },
): Maybe<Engine["compile"]> {
  const { files, settings } = build;
  const folders = [settings.includes, "."].map((folder) => files.absolute(folder));
  const env =
    (given.library as Environment | undefined) ??
    new library.Environment(new library.FileSystemLoader(folders), { ...given.options });
  const unescaped: Environment = Object.create(env, { opts: { value: { ...env.opts, autoescape: false } } });
  const find = finder(build, env);
  addFunctions(env, build);
  return after(build.hooks.all("nunjucks", env, build), (): Engine["compile"] => (text, { file, line, plain }) => {
    const template = compile(build, env, text, file, line);
    return (data, page) => {
      const run = new Run(plain ? unescaped : env, page, find);
      return explaining(
        () => drive(run.render(template, data)),
        (error) => KitError.from(error, { code: "template-failed", plugin: "nunjucks", ...run.at }),
      );
    };
  });
}

function compile(build: Build, env: Environment, source: string, file: string, firstLine: number): Compiled {
  const text = env.extensionsList.reduce((changed, extension) => extension.preprocess?.(changed) ?? changed, source);
  const tokens = library.lexer.lex(text, env.opts);
  const parser = Object.assign(new library.parser.Parser(tokens), { extensions: env.extensionsList });
  const compiler = new GeneratorCompiler(file, firstLine, env.opts.throwOnUndefined, build.hooks.has("missingValue"));
  const open = watchOpenTags(parser);
  const unclosedOutput = watchOutputs(parser, text);
  try {
    const root = parser.parseAsRoot();
    compiler.compile(root);
    return { ...new Function("places", compiler.getCode())(compiler.places), text: onlyText(root) };
  } catch (error) {
    const output = unclosedOutput();
    if (output) {
      const place = { file, line: firstLine + output.linesAbove, column: output.column, plugin: "nunjucks" };
      throw new KitError("template-failed", "This {{ is not closed.", {
        ...place,
        hint: `End it with }}. ${KEEP_BRACES}`,
      });
    }
    // A fault with no place of its own is where the reading stopped.
    const { message, lineno, colno } = error as Error & { lineno?: number; colno?: number };
    const unclosed = /end of file/.test(message) ? neverClosed(text, message, open.at(-1)) : undefined;
    if (unclosed) {
      const place = { file, line: firstLine + unclosed.linesAbove, hint: unclosed.hint, plugin: "nunjucks" };
      throw new KitError("template-failed", `This ${unclosed.what} is never closed.`, place);
    }
    const line = Math.min(lineno ?? tokens.lineno + 1, text.trimEnd().split("\n").length);
    const place = { file, line: firstLine + line - 1, column: colno, plugin: "nunjucks" };
    const written = text.split("\n")[line - 1] ?? "";
    if (/\{\{-?\s*[<%]/.test(written)) {
      const hint = 'Write a shortcode as {% name "argument" %}.';
      throw new KitError("hugo-syntax", "This is written for Hugo, and means nothing in Nunjucks.", { ...place, hint });
    }
    const tag = /^unknown block tag: (.+)/.exec(message)?.[1];
    if (!tag) {
      const filter = /\|\s*(\w+)\s*:/.exec(written)?.[1];
      const hint = filter
        ? `In Nunjucks, a filter's arguments go in brackets: | ${filter}(…)`
        : /\.(?:md|html)$/i.test(file)
          ? KEEP_BRACES
          : undefined;
      const reason = message.replace(/^\w+: /, "");
      throw new KitError("template-failed", `This is not valid Nunjucks: ${reason}.`, { ...place, hint });
    }
    const hint = build.functions.hint(
      "shortcode",
      tag,
      "njk",
      env.extensionsList.flatMap(({ tags = [] }) => tags),
    );
    throw new KitError("unknown-tag", `There is no tag or shortcode "${tag}".`, { ...place, hint });
  }
}

/** Finds and compiles each included template once. */
function finder(build: Build, env: Environment): Finder {
  const { files, settings } = build;
  return (written, from, optional) => {
    const relative = /^\.\.?\//.test(written);
    const name = relative ? files.absolute(posix.join(posix.dirname(from), written)) : written;
    const open = (): Compiled | undefined => {
      for (const loader of env.loaders) {
        const found = sourceOf(build, loader, name, relative);
        if (found) return compile(build, env, found.text, found.file, 1);
      }
      return undefined;
    };
    return after(
      build.value(`the Nunjucks template ${relative ? files.path(name) : name}`, open).wait(),
      (template) => {
        if (template || optional) return template;
        const hint = suggest(
          written,
          files.walk(settings.includes).map((path) => posix.relative(settings.includes, path)),
        );
        throw new KitError("include-not-found", `There is no "${written}" to include.`, { hint });
      },
    );
  };
}

function sourceOf(
  { files, templates }: Build,
  loader: Loader,
  name: string,
  relative: boolean,
): { file: string; text: string } | undefined {
  if (loader.getSource === library.FileSystemLoader.prototype.getSource) {
    const candidates = relative || isAbsolute(name) ? [files.path(name)] : [];
    candidates.push(
      ...(relative ? [] : (loader.searchPaths ?? [])).map((folder) => files.path(folder, name.replace(/^\/+/, ""))),
    );
    const file = files.firstFile(candidates);
    return file === undefined ? undefined : { file, text: templates.included(files.text(file), file, "njk") };
  }
  const found = loader.getSource(name);
  if (!found) return undefined;
  const file = files.path(found.path ?? name);
  // Read again through Kit, so that a rebuild knows of it.
  if (files.kind(file) === "file") files.bytes(file);
  return { file, text: found.src };
}
