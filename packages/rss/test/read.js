import preset from "@kit/preset";
import rss from "@kit/rss";
import { parseFeed } from "feedsmith";
import { SaxesParser } from "saxes";

/** A config with the preset, a site address and feeds. `more` adds to it. */
export const using = (options, config, more) => (core) => {
  core.configure({ url: "https://example.com", ...config });
  core.use(preset());
  core.use(rss(options));
  more?.(core);
};

/** The text of each element, by its name, through a parser that throws at any fault. */
export function strictly(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const texts = {};
  let text = "";
  parser.on("opentag", () => {
    text = "";
  });
  for (const event of ["text", "cdata"]) {
    parser.on(event, (part) => {
      text += part;
    });
  }
  parser.on("closetag", ({ name }) => {
    texts[name] = [...(texts[name] ?? []), text];
  });
  parser.write(xml).close();
  return texts;
}

/** A feed as an independent parser reads it, once a strict one has passed it. */
export function read(text) {
  if (text.startsWith("{")) JSON.parse(text);
  else strictly(text);
  const { format, feed } = parseFeed(text);
  return { format, ...feed };
}

const plain = (text) => text?.value ?? text;

/** The title and content of each entry, whatever the format. */
export function entries(text) {
  const { entries, items } = read(text);
  return (entries ?? items ?? []).map((each) => ({
    title: plain(each.title),
    content: each.content_html ?? each.content?.encoded ?? plain(each.content) ?? each.description,
  }));
}

export const titles = (text) => entries(text).map(({ title }) => title);

/** A post's file. */
export const post = (data, body = "") =>
  `---json\n${JSON.stringify({ tags: ["posts"], date: "2024-01-01", ...data })}\n---\n${body}`;

export const ALL_FORMATS = [{ format: "atom" }, { format: "rss" }, { format: "json" }];
export const ALL_FILES = ["feed.xml", "rss.xml", "feed.json"];
