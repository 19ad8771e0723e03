import { createHash } from "node:crypto";
import { posix } from "node:path";
import { attempt, type Data, KitError, type Page, type Render, type Template, valueAt } from "@kit/core";
import { findComponents } from "./components.ts";
import { checkPrinted, withDateCalls } from "./expressions.ts";
import { asImg, IMAGE_TAGS } from "./image.ts";
import { attribute, type Compiled, library, type Node } from "./library.ts";
import { checkTag } from "./mistakes.ts";
import type { Options } from "./options.ts";
import { dateYields, provideData, scopesOf } from "./scope.ts";
import { keyOf, Sources } from "./sources.ts";

export function compile(text: string, template: Template, options: Required<Options>): Render {
  if (template.plain) template.build.dependOnCode(text);
  if (template.plain) return (data, page) => evaluate(text, data, page);
  return (data, page) => Promise.resolve(attempt(() => render(text, template, options, data, page)));
}

/** A permalink or computed string is a JavaScript template literal, or else plain text. */
async function evaluate(text: string, data: Data, page: Page): Promise<string> {
  if (!/^`.*`$/s.test(text)) return text;
  const scope = Object.create(scopesOf(data, page).top);
  return String((await library.ModuleScript.evaluateScript(text, scope, `Check ${text}.`, "kit")).returns);
}

async function render(
  text: string,
  template: Template,
  options: Required<Options>,
  data: Data,
  page: Page,
): Promise<string> {
  const { build, file, line } = template;
  const own = valueAt(data, ["webc", "components"]) as string | string[] | undefined;
  const components = new Map([
    ...findComponents(options.components, build.settings.input, build),
    ...(own ? findComponents(own, posix.dirname(page.source.path), build) : []),
  ]);
  const webc = new library.WebC();
  webc.setContent(text, keyOf(file));
  webc.setBundlerMode(true);
  const { ast, serializer } = await webc.setup();
  const sources = new Sources(serializer, build);
  sources.locate(ast, text, file, line);
  for (const [name, transform] of Object.entries(options.transforms)) serializer.transforms[name] = transform;
  provideData(serializer, data, page, template);
  serializer.setUidFunction(() => nextUid(page));
  visitNodes(sources, components, data, page);
  const compiled = await serializer.compile(ast).catch((error) => {
    throw KitError.from(error, { code: "template-failed", file });
  });
  addToBundles(compiled, page);
  return compiled.html;
}

/** Stands before each of WebC's nodes: to load its component, and to say where it is if it fails. */
function visitNodes(sources: Sources, components: Map<string, string>, data: Data, page: Page): void {
  const { serializer, build } = sources;
  const [watches, hasDate] = [build.hooks.has("missingValue"), dateYields(build)];
  const compileNode = serializer.compileNode.bind(serializer);
  const visit: typeof compileNode = async (node, ...rest) => {
    try {
      const tag = attribute(node, "webc:is") ?? node.tagName ?? "";
      const file = components.get(tag);
      if (file && !Object.hasOwn(serializer.componentMapNameToFilePath, tag)) {
        await sources.component(file);
        serializer.componentMapNameToFilePath[tag] = keyOf(file);
      }
      checkTag(node, tag, components, sources);
      const place = watches ? sources.placeOf(node) : undefined;
      if (place)
        await checkPrinted(
          node,
          data,
          page,
          place,
          serializer.componentManager.get(keyOf(place.file ?? ""))?.isTopLevelComponent === false,
        );
      const own = hasDate ? withDateCalls(node) : node;
      return await compileNode(!file && IMAGE_TAGS.has(tag) ? asImg(own, tag, build) : own, ...rest);
    } catch (error) {
      throw placed(error, node, sources);
    }
  };
  // WebC starts all the turns of a loop at once, with one `options`. Sites' functions must run in a fixed order.
  const loops = new WeakMap<object, Promise<unknown>>();
  serializer.compileNode = (node, slots, options, stream, meta) => {
    if (!meta?.loopingActive) return visit(node, slots, options, stream, meta);
    const own = { ...options };
    const turn = Promise.resolve(loops.get(options)).then(() => visit(node, slots, own, stream, meta));
    loops.set(options, turn);
    return turn;
  };
}

function placed(error: unknown, node: Node, sources: Sources): KitError {
  const { functions } = sources.build;
  const name = /(\w+) is not a function/.exec(String((error as Error | undefined)?.message))?.[1];
  const hint =
    name && (functions.hint("filter", name, "javascript") ?? functions.hint("shortcode", name, "javascript"));
  return KitError.from(error, { code: "template-failed", hint, ...sources.placeOf(node) });
}

const uids = new WeakMap<object, { stem: string; count: number }>();

/**
 * WebC's own are random. These are the same in every build, and differ between the pages that a list shows. A page's
 * content and its layouts count apart, since a rebuild may render one without the other.
 */
function nextUid(page: Page): string {
  const inContent = page.contentValue.waitsForCaller();
  const owner = inContent ? page.contentValue : page.key;
  const stem = (): string => createHash("sha256").update(`${page.id} ${inContent}`).digest("hex").slice(0, 6);
  const state = uids.get(owner) ?? { stem: stem(), count: 0 };
  uids.set(owner, state);
  return `webc-${state.stem}${(state.count++).toString(36)}`;
}

function addToBundles(compiled: Compiled, page: Page): void {
  for (const name of ["css", "js"] as const) {
    for (const [bucket, code] of Object.entries({ default: compiled[name], ...compiled.buckets[name] })) {
      if (code.length === 0 || page.build.hooks.first("bundleAdd", page, name, code, bucket)) continue;
      const hint = `Add it with core.addBundle("${name}").`;
      throw new KitError("unknown-bundle", `WebC has code for the bundle "${name}", which the site lacks.`, { hint });
    }
  }
}
