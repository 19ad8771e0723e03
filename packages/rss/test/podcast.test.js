import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Mp3Encoder } from "@breezystack/lamejs";
import rss from "@kit/rss";
import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { copyOf } from "../../preset/test/starter.js";
import { post, read, using } from "./read.js";

function mp3(seconds) {
  const encoder = new Mp3Encoder(1, 22_050, 32);
  const tone = Int16Array.from({ length: 22_050 * seconds }, (_, index) => 8000 * Math.sin(index / 8));
  return Buffer.concat([encoder.encodeBuffer(tone), encoder.flush()].map((part) => Buffer.from(part)));
}

function wav(seconds) {
  const bytes = Buffer.alloc(44 + 8000 * seconds);
  bytes.write("RIFF....WAVEfmt ");
  bytes.write("1000000001000100401f0000401f00000100080064617461", 16, "hex");
  bytes.writeUInt32LE(bytes.length - 8, 4);
  bytes.writeUInt32LE(bytes.length - 44, 40);
  return bytes;
}

/** The header of a PNG, which is all that is read of one. */
function png(width, height) {
  const bytes = Buffer.from(`89504e470d0a1a0a0000000d49484452${"0".repeat(16)}0802000000`, "hex");
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return bytes;
}

const AUDIO = mp3(3);
const FILES = { "cover.png": png(1400, 1400), "a.mp3": AUDIO };
const show = (podcast, feed) => ({
  title: "Show",
  description: "About & more",
  language: "en",
  image: "cover.png",
  podcast: { categories: "Technology", explicit: false, ...podcast },
  ...feed,
});
const episode = (lines) => `---\ntags: posts\ntitle: T\n${lines}\n---\n`;

test("a show and its episodes have what Apple and Podcasting 2.0 define", async () => {
  const podcast = {
    categories: ["Society & Culture > Documentary", "Nature", "History"],
    type: "serial",
    owner: { name: "Al", email: "al@example.com" },
    locked: true,
    block: true,
    complete: true,
    newFeedUrl: "https://new.example.com/feed",
    medium: "podcast",
    verify: "123",
    funding: [{ url: "https://example.com/give?a&b", text: "Give" }],
    persons: [{ name: "Al", role: "host", image: "/cover.png" }],
    license: "cc-by-4.0",
    elements: [{ name: "podcast:podroll", children: [{ name: "podcast:remoteItem", attributes: { feedGuid: "g" } }] }],
  };
  const data = {
    title: "One",
    audio: "é 1.mp3",
    guid: "ep-1",
    season: 2,
    episode: 1,
    episodeType: "full",
    explicit: "yes",
    image: "/cover.png",
    transcript: ["1.vtt", { url: "text.md", language: "en" }],
    chapters: "marks.json",
    soundbites: [{ start: "1:02", duration: 15, title: "Best" }],
    persons: ["Bo"],
    location: { name: "Bergen", geo: "geo:60.39,5.32" },
  };
  const files = {
    ...FILES,
    "e/one.md": post(data, "Notes"),
    "e/é 1.mp3": AUDIO,
    "e/1.vtt": "",
    "e/text.md": "",
    "e/marks.json": "{}",
  };
  const made = site(files, using(show(podcast, { author: "Studio" }), { pathPrefix: "/sub/" }));
  const { output, warnings } = await made.build();
  const home = "https://example.com/sub/";
  expect(warnings).toEqual([]);
  expect(read(output["podcast.xml"])).toMatchObject({
    description: "About & more",
    itunes: {
      image: `${home}cover.png`,
      categories: [
        { text: "Society & Culture", categories: [{ text: "Documentary" }] },
        { text: "Science", categories: [{ text: "Nature" }] },
        { text: "History" },
      ],
      explicit: false,
      author: "Studio",
      owner: podcast.owner,
      type: "serial",
      block: true,
      complete: true,
      newFeedUrl: podcast.newFeedUrl,
    },
    podcast: {
      locked: { value: true, owner: "al@example.com" },
      medium: "podcast",
      txts: ["verify", "applepodcastsverify"].map((purpose) => ({ display: "123", purpose })),
      fundings: [{ url: "https://example.com/give?a&b", display: "Give" }],
      persons: [{ display: "Al", role: "host", img: `${home}cover.png` }],
      license: { display: "cc-by-4.0" },
      podroll: { remoteItems: [{ feedGuid: "g" }] },
    },
    items: [
      {
        guid: { value: "ep-1", isPermaLink: false },
        description: "<p>Notes</p>",
        enclosures: [{ url: `${home}e/one/%C3%A9%201.mp3`, length: AUDIO.length, type: "audio/mpeg" }],
        itunes: { duration: 3, season: 2, episode: 1, episodeType: "full", explicit: true, image: `${home}cover.png` },
        podcast: {
          transcripts: [
            { url: `${home}e/one/1.vtt`, type: "text/vtt", rel: "captions" },
            { url: `${home}e/text/`, type: "text/html", language: "en" },
          ],
          chapters: { url: `${home}e/one/marks.json`, type: "application/json+chapters" },
          soundbites: [{ startTime: 62, duration: 15, display: "Best" }],
          persons: [{ display: "Bo" }],
          locations: [{ display: "Bergen", geo: "geo:60.39,5.32" }],
        },
      },
    ],
  });
  expect(made.read("_site/e/one/é 1.mp3").equals(AUDIO)).toBe(true);
});

test("the show's id is the one that the specification gives for its example", async () => {
  const files = { ...FILES, "a.md": episode("audio: a.mp3") };
  const built = await output(files, using(show({}, { path: "/rss" }), { url: "https://podnews.net" }));
  expect(read(built.rss).podcast.guid).toBe("9b024349-ccf0-5f69-a609-6b82873eab3c");
});

test("audio is told by its content, and measured again when it changes", async () => {
  const made = site({ ...FILES, "a.md": episode("audio: /a.mp3") }, using(show()));
  const item = async () => {
    const { output, warnings } = await made.build();
    const [{ enclosures, itunes }] = read(output["podcast.xml"]).items;
    return [enclosures[0].type, itunes.duration, ...warnings.map(({ code }) => code)];
  };
  expect([await item(), await item()]).toEqual(Array(2).fill(["audio/mpeg", 3]));
  made.write({ "a.mp3": wav(7) });
  expect(await item()).toEqual(["audio/wav", 7, "podcast-audio"]);
});

test("audio that is copied from elsewhere is found by its URL", async () => {
  const padded = Buffer.concat([Buffer.alloc(100), AUDIO]);
  const files = { ...FILES, "public/audio/1.mp3": padded, "a.md": episode("audio: /audio/1.mp3") };
  const built = await output(
    files,
    using(show(), {}, (core) => core.addPassthroughCopy({ public: "/" })),
  );
  expect(read(built["podcast.xml"]).items).toMatchObject([
    { enclosures: [{ url: "https://example.com/audio/1.mp3", length: padded.length }], itunes: { duration: 3 } },
  ]);
});

test("audio on another host is described, or measured from a copy that is not published", async () => {
  const files = {
    ...FILES,
    "b.md": episode(
      "date: 2024-01-02\npermalink: false\naudio: { url: https://cdn.test/b.m4a?x, length: 9, duration: '1:02:03' }",
    ),
    "c.md": episode("date: 2024-01-01\naudio: { url: https://cdn.test/c, file: a.mp3 }"),
  };
  const built = await output(files, using(show()));
  expect(read(built["podcast.xml"]).items).toMatchObject([
    {
      guid: { value: "https://cdn.test/b.m4a?x" },
      enclosures: [{ length: 9, type: "audio/x-m4a" }],
      itunes: { duration: 3723 },
    },
    { enclosures: [{ url: "https://cdn.test/c", length: AUDIO.length, type: "audio/mpeg" }], itunes: { duration: 3 } },
  ]);
  expect(Object.keys(built)).toEqual(["c/index.html", "cover.png", "podcast.xml"]);
});

test("the enclosure filter gives templates the same facts", async () => {
  const files = {
    ...FILES,
    "a.njk": `${episode("audio: a.mp3")}{{ (page | enclosure).duration }} {{ (audio | enclosure).type }}`,
    "list.liquid": "{% assign audio = collections.posts[0] | enclosure %}{{ audio.url }} {{ audio.length }}",
  };
  expect(await output(files, using())).toMatchObject({
    "a/index.html": "3 audio/mpeg",
    "list/index.html": `https://example.com/a/a.mp3 ${AUDIO.length}`,
  });
});

test("a show is refused with all that it lacks", () => {
  expect(() => rss({ title: "T", podcast: {} })).toThrow(
    "description, image, language, podcast.categories, podcast.explicit",
  );
  expect(() => rss(show({ explict: true }))).toThrow('"explict" is not an option');
  expect(() => rss(show({}, { format: "atom" }))).toThrow("format is rss");
});

test("every faulty episode is reported with its line, and no feed is written", async () => {
  const faults = [
    ["x: 1", "podcast-incomplete"],
    ["audio: b.mp3", "file-not-found", 4],
    ["audio: pointer.mp3", "unreadable-audio", 4],
    ["audio: https://cdn.test/a.mp3", "podcast-incomplete", 4],
    ["audio: a.mp3\nepisode: 1.5", "invalid-episode", 5],
    ["audio: a.mp3\nepisodeType: teaser", "invalid-episode", 5],
    ["audio: a.mp3\ntranscript: none.vtt", "file-not-found", 5],
    ["audio: a.mp3\nelements: [{ name: 'a b' }]", "invalid-feed", 5],
  ];
  const episodes = Object.fromEntries(faults.map(([lines], index) => [`${index}.md`, episode(lines)]));
  const files = { ...FILES, ...episodes, "pointer.mp3": "version https://git-lfs.github.com/spec/v1" };
  const { errors, output } = await site(files, using(show())).tryBuild();
  expect(errors.map(({ file, code, line }) => [file, code, line]).sort()).toEqual(
    faults.map(([, code, line], index) => [`${index}.md`, code, line]),
  );
  expect(output["podcast.xml"]).toBeUndefined();
});

test("a serial needs numbers, and episodes need audio of their own", async () => {
  const files = { ...FILES, "a.md": episode("audio: /a.mp3\nepisode: 1"), "b.md": episode("audio: /a.mp3") };
  const errorsOf = async (podcast) => (await site(files, using(show(podcast))).tryBuild()).errors;
  expect(await errorsOf({ type: "serial" })).toMatchObject([
    { file: "b.md", message: 'This episode has no "episode".' },
  ]);
  expect(await errorsOf()).toMatchObject([{ line: 4, message: expect.stringContaining("the same audio") }]);
});

test("warns of artwork and categories that Apple would refuse", async () => {
  const files = { ...FILES, "cover.png": png(1400, 900), "a.md": episode("audio: a.mp3") };
  expect((await site(files, using(show({ categories: "Tecnology" }))).build()).warnings).toMatchObject([
    { file: "cover.png", message: "This artwork is 1400 by 900 pixels." },
    { code: "podcast-category", hint: 'Did you mean "Technology"?' },
  ]);
});

test("after a rebuild, the feed and the pages have the new audio and notes", async () => {
  const page = `${episode("audio: a.mp3")}{{ (page | enclosure).duration }} s`;
  const made = site({ ...FILES, "a.njk": page }, using(show()));
  await made.build({ incremental: true });
  made.write({ "a.mp3": mp3(1) });
  const { output } = await made.build({ incremental: true });
  expect(output["a/index.html"]).toBe("1 s");
  expect(read(output["podcast.xml"]).items).toMatchObject([{ description: "1 s", itunes: { duration: 1 } }]);
});

test("the podcast starter's feed is complete, and all that it names exists", async () => {
  const copy = copyOf("podcast");
  expect((await copy.build()).warnings).toEqual([]);
  const bytesAt = (url) => readFileSync(join(copy.root, "_site", new URL(url).pathname));
  const { items, itunes } = read(bytesAt("https://example.com/podcast.xml").toString());
  expect(items.map((item) => item.itunes.duration)).toEqual([15, 18, 9]);
  expect(bytesAt(itunes.image).toString("latin1", 1, 4)).toBe("PNG");
  for (const { enclosures, podcast } of items) {
    expect(bytesAt(enclosures[0].url)).toHaveLength(enclosures[0].length);
    expect(bytesAt(podcast.transcripts[0].url).toString()).toMatch(/^WEBVTT/);
  }
});

test.for([
  ["Episode #1.mp3", "e/Episode #1.mp3", "/e/one/Episode%20%231.mp3"],
  ["100%25 real.mp3", "e/100%25 real.mp3", "/e/one/100%2525%20real.mp3"],
  ["Episode%20%231.mp3", "e/Episode #1.mp3", "/e/one/Episode%20%231.mp3"],
  ["/audio/Episode #1.mp3", "audio/Episode #1.mp3", "/audio/Episode%20%231.mp3"],
  ["/media/Episode #1.mp3", "static/Episode #1.mp3", "/media/Episode%20%231.mp3"],
  ["/media/1.mp3?v=2", "static/1.mp3", "/media/1.mp3?v=2"],
  ["/sub/media/1.mp3", "static/1.mp3", "/media/1.mp3"],
  ["raw\\1.mp3", "e/raw/1.mp3", "/e/one/raw/1.mp3"],
])("the audio %j is the file %j", async ([audio, file, url]) => {
  const files = { ...FILES, "e/one.md": post({ title: "One", audio }), [file]: AUDIO, "static/x": "" };
  const built = await output(
    files,
    using(show(), { pathPrefix: "/sub/" }, (core) => core.addPassthroughCopy({ static: "media" })),
  );
  const [enclosure] = read(built["podcast.xml"]).items[0].enclosures;
  expect(enclosure).toMatchObject({ url: `https://example.com/sub${url}`, length: AUDIO.length });
  expect(Object.keys(built)).toContain(decodeURIComponent(url.slice(1).replace("?v=2", "")));
});

test("a description of more bytes than Apple takes is a warning, and long notes are fine beside a summary", async () => {
  const long = "é".repeat(2001);
  const files = {
    ...FILES,
    "b.mp3": AUDIO,
    "c.mp3": AUDIO,
    "a.md": episode("audio: a.mp3") + long,
    "b.md": episode("audio: b.mp3\nsummary: Short") + long,
    "c.md": episode(`audio: c.mp3\nsummary: ${long}`),
  };
  const { warnings } = await site(files, using(show({}, { description: long }))).build();
  expect(warnings.map(({ code, file, line }) => [code, file, line]).sort()).toEqual([
    ["podcast-description", undefined, undefined],
    ["podcast-description", "a.md", undefined],
    ["podcast-description", "c.md", 5],
  ]);
});
