import { isUtf8 } from "node:buffer";

/** Windows-1252 differs from Latin-1 only at 0x80 to 0x9F, and that is where Node's own decoder has had it wrong. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A file's text, however an editor saved it. `guessed` is set when no Unicode encoding fits. */
export function decode(bytes: Buffer): { text: string; guessed?: boolean } {
  const encoding = utf16Encoding(bytes);
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes) };
  const start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  if (isUtf8(bytes)) return { text: bytes.toString("utf8", start) };
  const text = bytes.toString("latin1", start);
  return {
    text: text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80)),
    guessed: true,
  };
}

function utf16Encoding(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // With no byte-order mark, the zero half of an ASCII character gives it away.
  if (bytes.length % 2 === 0 && first && second === 0) return "utf-16le";
  if (bytes.length % 2 === 0 && first === 0 && second) return "utf-16be";
  return undefined;
}

export function unixLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
