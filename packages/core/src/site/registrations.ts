import { KitError } from "../base/error.ts";
import type { Handler } from "../bus/bus.ts";
import { depth, isLive, type Owner, Registry } from "../bus/registry.ts";
import type { Visitor } from "../html/pass.ts";
import type { Engine } from "../templates/engine.ts";
import type { Registered } from "../templates/functions.ts";
import type { Build } from "./build.ts";
import type { Command, Flag } from "./command.ts";
import type { Core, Plugin } from "./core.ts";

/** All that plugins and the config have registered with one core. */
export class Registrations {
  /** When the config began to run. */
  readonly since = Date.now();
  /** The scripts that have run in the builds of this core. */
  readonly scriptsRun = new Set<string>();
  readonly handlers = new Registry<Handler>();
  readonly visitors = new Registry<Visitor>();
  readonly functions = new Registry<Registered>();
  readonly engines = new Registry<Engine>();
  readonly ignores = new Registry<string>();
  readonly dependencies = new Registry<string>();
  readonly commands = new Registry<Command>();
  readonly flags = new Registry<Flag>();
  readonly plugins = new Map<string, { plugin: Plugin; owner: Owner }>();
  readonly setups: Promise<void>[] = [];

  constructor(readonly builtIn: BuiltIn) {}

  /** Waits for asynchronous setups, and then checks that every plugin has the others that it needs. */
  async ready(): Promise<void> {
    for (const setup of this.setups) await setup;
    for (const { plugin, owner } of this.plugins.values()) {
      for (const needed of isLive(owner) ? (plugin.needs ?? []) : []) {
        const found = this.plugins.get(needed.replace(/^@[^/]+\//, ""));
        if (found && isLive(found.owner)) continue;
        const hint = `Install ${needed}, and add it with core.use().`;
        throw new KitError("missing-plugin", `The plugin ${plugin.name} needs ${needed}.`, {
          hint,
          plugin: plugin.name,
        });
      }
    }
  }
}

/** What the room above adds to every core. */
export interface BuiltIn {
  /** Registers the functions that are built in. */
  setup(core: Core): void;
  /** Called once a build has its observer. */
  begin(build: Build): void;
  publish(build: Build, patterns: string[]): void;
}

/** The owner for a plugin that `user` adds, or nothing if a stronger one of its name is there. */
export function admit(plugin: Plugin, user: Owner, { plugins, handlers }: Registrations): Owner | undefined {
  if (typeof plugin?.name !== "string" || typeof plugin.setup !== "function") {
    throw new KitError("invalid-plugin", "core.use() takes a plugin: an object with a name and a setup function.");
  }
  const owner = { plugin: plugin.name, parent: user, tracked: plugin.tracked };
  const earlier = plugins.get(plugin.name)?.owner;
  if (earlier && isLive(earlier)) {
    if (depth(earlier) < depth(owner)) return undefined;
    earlier.replaced = true;
    if (earlier.parent === user) {
      const message = `The plugin ${plugin.name} is added twice, and only the last one counts.`;
      const item = (build: unknown): void => (build as Build).warn({ code: "plugin-twice", message });
      handlers.add({ owner, name: "start", item });
    }
  }
  plugins.set(plugin.name, { plugin, owner });
  return owner;
}
