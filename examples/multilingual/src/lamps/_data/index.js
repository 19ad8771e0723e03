import { readdir, readFile } from "node:fs/promises";
import { basename, join } from "node:path";

const CURRENCIES = { en: "USD", es: "EUR", "fr-CA": "CAD", ar: "AED" };

/** The `model` of the pages in lamps/: a lamp for each JSON file here, priced in the locale's currency. */
export default async function (folder, locale) {
  const currency = CURRENCIES[locale] ?? "USD";
  const names = (await readdir(folder)).filter((name) => name.endsWith(".json"));
  const lamps = await Promise.all(
    names.map(async (name) => {
      const { prices, ...specs } = JSON.parse(await readFile(join(folder, name), "utf8"));
      return { id: basename(name, ".json"), price: prices[currency], ...specs };
    }),
  );
  return { lamps: lamps.sort((a, b) => a.price - b.price), money: { currency, maximumFractionDigits: 0 } };
}
