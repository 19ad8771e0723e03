import assets from "@kit/assets";
import links from "@kit/links";
import minify from "@kit/minify";
import preset, { markdown } from "@kit/preset";
import rss from "@kit/rss";
import sitemap from "@kit/sitemap";
import show from "./show.js";

export default function (core) {
  core.configure({ input: "src", url: "https://example.com" });
  core.use(preset());
  core.use(markdown({ indentedCode: true }));
  core.use(assets({ inlineImports: true }));
  core.use(minify());
  core.use(links({ deadLinks: "error" }));
  core.use(sitemap());
  core.use(
    rss({
      ...show,
      collection: "episodes",
      podcast: {
        categories: ["Science > Physics", "Music"],
        explicit: false,
        owner: { name: show.author, email: "hello@example.com" },
        locked: true,
        medium: "podcast",
        license: "cc0-1.0",
      },
    }),
  );

  core.addGlobalData("show", show);
  core.addPassthroughCopy("src/*.{png,svg}");

  const days = new Intl.DateTimeFormat(show.language, { dateStyle: "long", timeZone: "UTC" });
  core.addFilter("day", (date) => days.format(date));
  core.addFilter("clock", (seconds) => {
    const time = new Date(seconds * 1000).toISOString().slice(11, 19);
    return time.replace(/^00:0?|^0/, "");
  });
  core.addFilter("cues", cues, { tracked: true });
  core.addFilter("chapterList", chapterList, { tracked: true });
}

/** The text of a file beside a page. Kit sees that it is read, which is what `tracked` promises. */
const textBeside = ({ kitPage }, name) => kitPage.build.files.text(kitPage.source.path.replace(/[^/]+$/, name));

/** The spoken lines of a WebVTT file. */
function cues(name) {
  const blocks = textBeside(this, name).split(/\n{2,}/);
  return blocks.flatMap((block) => /-->[^\n]*\n(.+)/s.exec(block)?.[1] ?? []);
}

function chapterList(name) {
  return JSON.parse(textBeside(this, name)).chapters;
}
