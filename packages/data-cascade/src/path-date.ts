/** A day in this form is surely meant as one, so it is an error if there is no such day. */
const STANDARD = /((?:1[5-9]|2\d)\d\d)-(\d\d)-(\d\d)/;
/** Forms that could be a version or a number too, and count only as a real day, most of them only at a name's start. */
const LOOSE = [
  /(\d{4})-(\d\d)-(\d\d)/,
  /^((?:19|20)\d\d)[-_](\d\d?)[-_](\d\d?)(?!\d)/,
  /^((?:19|20)\d\d)\.(\d\d)\.(\d\d)(?!\d)/,
  /^((?:19|20)\d\d)(\d\d)(\d\d)(?!\d)/,
];
/** `2024/03/05/swim.md`, or `2024/03/05-swim.md`. */
const FOLDERS = /(?:^|\/)((?:19|20)\d\d)\/(\d\d)\/(\d\d)(?=[/.-])/;

/** The day in a file's name, or else in that of the nearest folder that has one. */
export function dayInPath(path: string): string | undefined {
  if (!/\d{4}/.test(path)) return undefined;
  for (const name of path.split("/").reverse()) {
    const day = STANDARD.exec(name)?.[0] ?? LOOSE.map((form) => realDay(form.exec(name))).find(Boolean);
    if (day) return day;
  }
  return realDay(FOLDERS.exec(path));
}

function realDay(match: RegExpExecArray | null): string | undefined {
  if (!match) return undefined;
  const [, year, month = "", day = ""] = match;
  const text = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return new Date(text).toJSON()?.startsWith(text) ? text : undefined;
}
