import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { using } from "./using.js";

const LINKS = "[](/old) [](/old/#part) [](/blog/2020/x/) [](/users/7) [](/gone/) [](/users/7/more)";
const json = JSON.stringify;

test.for(
  Object.entries({
    _redirects: "# moved\r\n/old/ / 301\r\n/blog/* /news/:splat\r\n/users/:id /u?id=:id 200\r\n/* /404.html 404\r\n",
    "netlify.toml": ["/old", "/blog/*", "/users/:id"]
      .map((from) => `[[redirects]]\nfrom = "${from}"\nto = "/"\n`)
      .join(""),
    "vercel.json": json({
      redirects: [{ source: "/old" }, { source: "/blog/:path*" }],
      rewrites: [{ source: "/users/:id(\\d+)" }],
    }),
    "firebase.json": json({
      hosting: [
        { redirects: [{ source: "/old" }, { source: "/blog/**" }], rewrites: [{ regex: "/users/(?P<id>\\d+)" }] },
      ],
    }),
  }),
)("a link that %s answers is alive", async ([name, text]) => {
  const { warnings } = await site({ "src/index.md": LINKS, [name]: text }, using({}, { input: "src" })).build();
  expect(warnings.map(({ message }) => message.split(" ")[3])).toEqual(["/gone/", "/users/7/more"]);
});

test("redirects that a template makes count, and a file that cannot be read is named", async () => {
  const files = {
    "index.md": "[](/old-1/)",
    "redirects.njk": "---\npermalink: /_redirects\n---\n/old-{{ 1 }} /",
    "vercel.json": "{",
  };
  const { warnings } = await site(files, using()).build();
  expect(warnings).toMatchObject([{ code: "unreadable-redirects", file: "vercel.json" }]);
});

test("a rebuild sees a redirect that is removed", async () => {
  const made = site({ "index.md": "[](/old/)", _redirects: "/old /" }, using());
  expect((await made.build({ incremental: true })).warnings).toEqual([]);
  made.remove("_redirects");
  expect((await made.build({ incremental: true })).warnings).toMatchObject([{ code: "dead-link" }]);
});

test("a dead target is reported once however it is spelt, with the number of pages", async () => {
  const spellings = ["/gone/", "/gone", "/gone/#a", "../gone/index.html", "/gone/?q"];
  const files = Object.fromEntries(spellings.map((url, index) => [`${index}.md`, `[](${url})`]));
  const { warnings } = await site(files, using()).build();
  expect(warnings).toMatchObject([{ file: "0.md", count: 5, hint: expect.stringContaining("1.md:1") }]);
});
