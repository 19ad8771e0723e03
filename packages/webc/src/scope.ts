import { after, attempt, type Build, type Data, overlay, type Page, type Template } from "@kit/core";
import type { Serializer, Transform } from "./library.ts";

/** WebC copies a scope before it hands it to a transform. What lies behind the scope gets through under this key. */
const BEHIND = Symbol("behind") as unknown as string;

/** The names of components' props too often to be the names of shortcodes. They are in `webc.helpers`. */
const RESERVED = ["css", "js", "html"];

/** Whether `date` is the preset's filter, which must not be taken for a prop or data of that name. */
export function dateYields(build: Build): boolean {
  const ask = (): boolean => "yields" in (build.functions.list("filter", "javascript").get("date") ?? {});
  return build.value("whether the date filter yields", ask).get();
}

/** The page's data with the site's filters and shortcodes behind it, and those alone. */
export function scopesOf(data: Data, page: Page): { top: Data; inner: Data; helpers: Data } {
  const { functions } = page.build;
  const context = functions.context(page, data);
  const helpers: Data = {};
  for (const [name, run] of Object.entries(functions.all("javascript"))) helpers[name] = run.bind(context);
  const inner = { ...helpers };
  for (const name of RESERVED) delete inner[name];
  if (dateYields(page.build)) delete inner.date;
  const top = new Proxy(inner, {
    get: (_, key: string) => (key in data ? data[key] : inner[key]),
    has: (_, key) => key in data || key in inner,
  });
  return { top, inner, helpers };
}

/**
 * Gives WebC the page's data. By itself it would copy all of it for each element, and so work out every computed
 * value, wanted or not.
 */
export function provideData(serializer: Serializer, data: Data, page: Page, template: Template): void {
  const { top, inner, helpers } = scopesOf(data, page);
  const { dataCascade, transforms } = serializer;
  serializer.setData(data);
  for (const [name, helper] of Object.entries(helpers)) serializer.setHelper(name, helper, true);
  const localsOf = dataCascade.getData.bind(dataCascade, false);
  dataCascade.getHelpers = () => inner;
  dataCascade.getData = (atTop, ...locals) => {
    const behind = atTop ? top : inner;
    return Object.setPrototypeOf(Object.assign(localsOf(...locals), { [BEHIND]: behind }), behind);
  };

  transforms.kit = transforms["11ty"] = otherLanguage(data, page, template);
  for (const [name, transform] of Object.entries(transforms)) {
    transforms[name] = function (...args) {
      return attempt(() => transform.apply(Object.setPrototypeOf(this, this[BEHIND] as Data), args));
    };
  }
  // Another page's content may not be ready. Only the expression that asked for it is then run again.
  for (const name of ["evaluateAttribute", "renderStartTag"] as const) {
    const evaluate = serializer[name].bind(serializer);
    serializer[name] = async (...args) => attempt(() => evaluate(...args));
  }
}

/** `<template webc:type="kit" kit:type="liquid,md">`. */
function otherLanguage(data: Data, page: Page, { build, file, line }: Template): Transform {
  return function (content) {
    const languages = this["kit:type"] ?? this["11ty:type"];
    if (!languages) return content;
    const compiled = build.templates.compile(content, build.templates.parse(String(languages)), { file, line });
    const rendered = after(compiled, (render) => render(overlay(data, { ...this }), page));
    return after(rendered, (text) => String(text ?? ""));
  };
}
