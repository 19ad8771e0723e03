import { type Build, type Context, type Data, KitError, Value } from "@kit/core";

/** A script's template, whatever shape it was exported in. */
export interface Template {
  data?: unknown;
  render(data: Data): unknown;
}

export function templateOf(build: Build, file: string): Template {
  const exports = build.files.import(file);
  const template = shape("default" in exports ? exports.default : { ...exports });
  if (!template) {
    const hint = "Export a function, a string, or a class or object with render and data.";
    throw new KitError("invalid-template", "This script exports no template.", { file, hint });
  }
  if (template.data === undefined) template.data = exports.data;
  template.render ??= () => "";
  return equip(template as Template, build);
}

function shape(exported: unknown): Partial<Template> | undefined {
  if (typeof exported === "function") {
    const hasMethods = exported.prototype && ("render" in exported.prototype || "data" in exported.prototype);
    const isClass = hasMethods || /^class\b/.test(String(exported));
    return isClass
      ? Reflect.construct(exported, [])
      : { render: exported as Template["render"], data: (exported as Partial<Template>).data };
  }
  if (typeof exported === "string" || exported instanceof Uint8Array || exported instanceof Promise)
    return { render: () => exported };
  if (typeof exported !== "object" || exported === null || !("render" in exported || "data" in exported))
    return undefined;
  // Private members can only be reached through the instance itself.
  if (/\.#\w/.test(String(exported.constructor))) return exported as Partial<Template>;
  // The module outlives the build, so what belongs to the build goes on an object in front of it.
  return Object.create(exported);
}

/** Puts the filters, the shortcodes and `page` on `this`. One template serves many pages, so they ask which it is. */
function equip(template: Template, build: Build): Template {
  const context = (): Context | undefined => {
    const page = Value.current?.page;
    return page?.build.functions.context(page);
  };
  const methods = build.functions.all("javascript");
  for (const [name, run] of Object.entries(methods)) {
    const value = (...args: unknown[]): unknown => {
      const self = context();
      return (self?.kitPage.build.functions.all("javascript")[name] ?? run).apply(self ?? (methods as Context), args);
    };
    if (!(name in template)) Object.defineProperty(template, name, { value, writable: true });
  }
  for (const name of ["page", "kitPage", ...(build.options.contextData ?? ["kit"])]) {
    const set = (value: unknown): unknown => Object.defineProperty(template, name, { value, writable: true });
    if (!(name in template))
      Object.defineProperty(template, name, { get: () => context()?.[name], set, configurable: true });
  }
  return template;
}
