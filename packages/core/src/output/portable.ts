const FORBIDDEN = /[<>:"|?*\\\p{Cc}]/u;
const DEVICE = /(?:^|\/)((?:con|prn|aux|nul|com\d|lpt\d))(?:\.[^/]*)?(?:\/|$)/i;
const BAD_END = /(?:[^./]\.+| )(?:\/|$)/;
const ANY = new RegExp([FORBIDDEN, DEVICE, BAD_END].map(({ source }) => source).join("|"), "iu");

/** Why Windows cannot have a file at a path, if it cannot. */
export function whyNotOnWindows(path: string): string | undefined {
  if (!ANY.test(path)) return undefined;
  const [character] = FORBIDDEN.exec(path) ?? [];
  if (character) return `a name there cannot have ${JSON.stringify(character)} in it`;
  const [, device] = DEVICE.exec(path) ?? [];
  return device ? `"${device}" is the name of a device there` : "a name there cannot end with a dot or a space";
}
