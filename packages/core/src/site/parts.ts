import { Profile } from "../base/profile.ts";
import { Bus } from "../bus/bus.ts";
import type { Once } from "../bus/value.ts";
import { Diagnostics } from "../input/diagnostics.ts";
import { Cache } from "../output/cache.ts";
import { Output } from "../output/output.ts";
import { Functions } from "../templates/functions.ts";
import { Templates } from "../templates/templates.ts";
import type { Build } from "./build.ts";
import type { BuildOptions } from "./build-options.ts";
import { Renderer } from "./renderer.ts";

type Parts = Pick<
  Build,
  "key" | "options" | "profile" | "hooks" | "cache" | "warned" | "renderer" | "templates" | "functions" | "output"
>;

/** The parts of a build that each run of it has anew, tied to the build and to each other. */
export function partsOf(build: Build, options: BuildOptions, once: Once): Parts {
  const { registered, settings, files } = build;
  const { root } = settings;
  const profile = options.profile ? new Profile() : undefined;
  const hooks = new Bus(registered.handlers, profile);
  return {
    key: {},
    options,
    profile,
    hooks,
    cache: new Cache(root, options.write === false),
    warned: new Diagnostics(root),
    renderer: new Renderer(build),
    templates: new Templates(registered.engines, build, hooks, once, profile),
    functions: new Functions(registered.functions, {
      root,
      contextData: options.contextData ?? ["kit"],
      run: hooks.run,
      dependOn: (path) => files.depend(files.path(path)),
      alwaysRun: () => build.alwaysRun(),
      callFunction: (name, item, context, args) => build.observer.callFunction(name, item, context, args),
    }),
    output: new Output({
      settings,
      options,
      warn: (warning) => build.warn(warning),
      fail: (error) => build.fail(error),
      progress: (...args) => build.progress(...args),
      run: hooks.run,
      copy: (file) => build.step(`the copy of ${file.from}`, () => hooks.first("copy", file, build)),
      beforeWrite: (file) => hooks.all("write", file, build),
      made: (made) => build.observer.caused({ made }),
    }),
  };
}
