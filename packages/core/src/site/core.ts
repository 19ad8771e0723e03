import { realpathSync } from "node:fs";
import { KitError } from "../base/error.ts";
import { after, isPromise, type Maybe } from "../base/maybe.ts";
import type { Data } from "../base/objects.ts";
import { readOptions } from "../base/options.ts";
import { Bus, type Handler } from "../bus/bus.ts";
import type { HookName } from "../bus/kinds.ts";
import type { Order, Owner } from "../bus/registry.ts";
import type { Visitor } from "../html/pass.ts";
import type { Engine } from "../templates/engine.ts";
import type { Context, FunctionOptions, Registered, TemplateFunction } from "../templates/functions.ts";
import { Build } from "./build.ts";
import type { BuildOptions, Result, RunBuild } from "./build-options.ts";
import type { Command, Flag } from "./command.ts";
import type { Hooks } from "./hooks.ts";
import { runPipeline } from "./pipeline.ts";
import { admit, type Registrations } from "./registrations.ts";
import { type Config, checkConfig, defaultConfig, resolveSettings, type Settings } from "./settings.ts";

export interface Plugin {
  /** Its package's name without the scope, such as `markdown`. */
  name: string;
  /** The packages of the plugins that it cannot work without, such as `@kit/data-cascade`. */
  needs?: string[];
  /** Says that rebuilds can track all that it registers, and so need run it only for what an edit touches. */
  tracked?: boolean;
  setup(core: Core): Maybe<void>;
}

/** What a config and a plugin's `setup` are given. Plugins add methods to it with `extend`. */
export interface Core {
  /** Adds a plugin. One that another plugin brought, as the preset does, gives way to one of the same name added here. */
  use(plugin: Plugin | (() => Plugin)): void;
  /** Sets the site's folders and address. */
  configure(config: Config): void;
  /** The settings so far. A plugin reads `build.settings` instead, since the config may set more after `use`. */
  readonly settings: Settings;
  /** Joins a hook. */
  on<Name extends HookName>(hook: Name, handler: Hooks[Name]["handler"], order?: Order): void;
  /** Joins the HTML pass, for elements such as `img, a, [id]`. */
  html(select: string, visit: Visitor["visit"], order?: Order): void;
  /** Adds a filter to every template engine. */
  addFilter(name: string, filter: TemplateFunction, options?: FunctionOptions): void;
  /** Adds a shortcode to every template engine. */
  addShortcode(name: string, shortcode: TemplateFunction, options?: FunctionOptions): void;
  /** Adds a shortcode with a body, which is its first argument. */
  addPairedShortcode(name: string, shortcode: TemplateFunction, options?: FunctionOptions): void;
  /** Changes the text of every page. Transforms run in the order written. */
  addTransform(name: string, transform: (this: Context, text: string, outputPath: string) => Maybe<string>): void;
  /** Adds a template language. */
  addEngine(name: string, engine: Engine): void;
  /** Adds a page that is not on disk, at a path from the input folder. */
  addPage(path: string, content: unknown, data?: Data): void;
  /** Leaves files out of the input. Patterns are as in `.gitignore`, from the project's folder. */
  ignore(...patterns: string[]): void;
  /** Puts input files that are not pages in the output, where they stand. Patterns are as for `ignore`. */
  publish(...patterns: string[]): void;
  /** Names files or folders that the config reads. A change to one, or to what a script imports, redoes every page. */
  dependOn(...paths: string[]): void;
  /** Adds a command to `kit`. */
  addCommand(name: string, command: Command): void;
  /** Adds a flag to every command; builds have it in `options.flags`. */
  addFlag(name: string, flag: Flag): void;
  /** Adds methods to this interface. They should only join hooks, through `this`, so that nothing is kept in a plugin. */
  extend(methods: Partial<Core> & ThisType<Core>): void;
  /** Builds the site. Faults of the site are in the result; it does not reject for them. */
  build(options?: BuildOptions): Promise<Result>;
}

export interface CoreOptions {
  /** The project's folder. Default: the working directory. */
  root?: string;
  /** Settings that win over those of `configure`, as flags do. */
  overrides?: Config;
}

/** A core that keeps what is registered in `registered`. */
export function openCore(options: CoreOptions, registered: Registrations): Core {
  const { root: folder, overrides } = readOptions("createCore", { root: ".", overrides: {} as Config }, options);
  const root = realpathSync(folder);
  const extensions = {};
  let config = defaultConfig;
  checkConfig(overrides);

  /** The core as one owner sees it: what is registered through it is that owner's. */
  const viewFor = (owner: Owner): Core => {
    const addFunction = (kind: Registered["kind"]): Core["addFilter"] => {
      return (name, run, more) => {
        if (typeof run !== "function") throw new KitError("invalid-option", `The ${kind} "${name}" is not a function.`);
        registered.functions.add({ owner, name, item: { tracked: owner.tracked, ...more, kind, run } });
      };
    };
    const core: Core = {
      use(given) {
        const plugin = typeof given === "function" ? given() : given;
        const pluginOwner = admit(plugin, owner, registered);
        const setup = pluginOwner && plugin.setup(viewFor(pluginOwner));
        if (isPromise(setup)) registered.setups.push(setup);
      },
      configure(given) {
        config = readOptions("core.configure", config, given, { jobs: [] });
        checkConfig(given);
      },
      get settings() {
        return resolveSettings(root, readOptions("the overrides", config, overrides));
      },
      on: (name, handler, order) => registered.handlers.add({ ...order, owner, name, item: handler as Handler }),
      html: (select, visit, order) =>
        registered.visitors.add({ ...order, owner, name: "html", item: { select, visit } }),
      addFilter: addFunction("filter"),
      addShortcode: addFunction("shortcode"),
      addPairedShortcode: addFunction("paired shortcode"),
      addTransform(name, transform) {
        const item = { run: transform, tracked: owner.tracked };
        const run: Hooks["transform"]["handler"] = (text, page) => {
          const { functions, observer } = page.build;
          return after(
            observer.callFunction(name, item, functions.context(page), [text, String(page.outputPath)]),
            (changed) => {
              if (typeof changed === "string") return changed;
              throw new KitError("transform-failed", `The transform "${name}" returned no text.`);
            },
          );
        };
        core.on("transform", run, { tracked: true });
      },
      addEngine: (name, item) => registered.engines.add({ owner, name, item }),
      addPage: (...args) => core.on("start", (build) => build.addPage(...args), { tracked: true }),
      ignore(...patterns) {
        for (const item of patterns) registered.ignores.add({ owner, name: item, item });
      },
      publish: (...patterns) =>
        core.on("routed", (build) => registered.builtIn.publish(build, patterns), { tracked: true }),
      dependOn(...paths) {
        for (const item of paths) registered.dependencies.add({ owner, name: item, item });
      },
      addCommand: (name, item) => registered.commands.add({ owner, name, item }),
      addFlag: (name, item) => registered.flags.add({ owner, name, item }),
      extend: (methods) => void Object.assign(extensions, methods),
      async build(buildOptions = {}) {
        await registered.ready();
        const { settings } = core;
        checkConfig({ jobs: buildOptions.jobs });
        const run: RunBuild = (given) => runPipeline(new Build(settings, given, registered));
        return (await new Bus(registered.handlers, undefined).pipe("runner", run, settings))(buildOptions);
      },
    };
    return Object.setPrototypeOf(core, extensions);
  };

  // The core's own functions count as brought by a plugin's plugin, so that anyone may replace them.
  registered.builtIn.setup(viewFor({ plugin: "core", parent: { parent: {} }, tracked: true }));
  return viewFor({});
}
