import localeYaml from "@kit/locale-yaml";
import preset from "@kit/preset";

/** A config with the preset and, unless the options say otherwise, English, Spanish and Canadian French. */
export function withLocales(options = {}, settings = {}) {
  return (core) => {
    core.configure(settings);
    core.use(localeYaml({ locales: ["en", "es", "fr-CA"], ...options }));
    core.use(preset());
  };
}

/** Each as `code file line`, less the count of untranslated texts, which most small sites have. */
export const faults = (list) =>
  list
    .filter(({ code }) => code !== "untranslated")
    .map(({ code, file, line }) => [code, file, line].filter(Boolean).join(" "));
