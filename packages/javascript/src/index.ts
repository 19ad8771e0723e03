import { isUtf8 } from "node:buffer";
import {
  after,
  type Build,
  type Content,
  type Data,
  explaining,
  isPlainObject,
  KitError,
  type Maybe,
  type Plugin,
  readOptions,
} from "@kit/core";
import { type Template, templateOf } from "./template.ts";

export type {} from "@kit/contracts";

export interface Options {
  /** The endings that make a script a template. */
  extensions?: string[];
}

const defaults = {
  extensions: ["11ty", "kit"].flatMap((mark) =>
    ["js", "cjs", "mjs", "ts", "cts", "mts"].map((each) => `${mark}.${each}`),
  ),
};

const ENGINE = "11ty.js";

/** Renders pages and layouts that are JavaScript or TypeScript: a function, a class, an object or a string. */
export default function javascript(given: Options = {}): Plugin {
  const { extensions } = readOptions("javascript", defaults, given);
  return {
    name: "javascript",
    tracked: true,
    setup(core) {
      core.addEngine(ENGINE, {
        extensions,
        read: false,
        compile(_, { build, file, plain }) {
          const template = open(build, file);
          const exports = build.files.import(file);
          return (data, page) => {
            build.hooks.all("script", page, exports, template);
            return placing(build, file, () =>
              after(template.render(data), plain ? (value) => value as Content : asContent),
            );
          };
        },
      });
      core.on("load", (source, build) => {
        if (source.engine !== ENGINE) return;
        const template = open(build, source.path);
        if (typeof template.data === "function") build.alwaysRun("its data is a function");
        const found = placing(build, source.path, () =>
          typeof template.data === "function" ? template.data() : template.data,
        );
        return after(found, (data = {}) => {
          if (!isPlainObject(data))
            throw new KitError("invalid-data", "A template's data must be an object.", { file: source.path });
          source.data = { ...source.data, ...(data as Data) };
        });
      });
    },
  };
}

function open(build: Build, file: string): Template {
  return build.value(`the script ${file}`, () => placing(build, file, () => templateOf(build, file))).get();
}

function placing<T>({ functions }: Build, file: string, work: () => Maybe<T>): Maybe<T> {
  return explaining(work, (error) => {
    const name = /^this\.(\w+) is not a function$/.exec(String((error as Error | undefined)?.message))?.[1];
    const hint =
      name && (functions.hint("filter", name, "javascript") ?? functions.hint("shortcode", name, "javascript"));
    return KitError.from(error, { code: "template-failed", file, hint });
  });
}

function asContent(result: unknown): Content | undefined {
  if (Buffer.isBuffer(result) && isUtf8(result)) return result.toString();
  return result === undefined || result instanceof Uint8Array ? result : String(result ?? "");
}
