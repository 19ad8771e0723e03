import localeYaml from "@kit/locale-yaml";
import { expect, test } from "vitest";
import navigation from "../dist/index.js";
import { page, seenAt, siteWith } from "./sites.js";

const SITE = {
  "index.md": page({ title: "Home" }),
  "a.md": page({ title: "A" }),
  "b.md": page({ title: "B" }),
  "left-out.md": page({ title: "Left out" }),
  "soon.md": page({ draft: true }),
  "api/index.md": page({ title: "API" }),
  "api/x.md": page({ title: "X" }),
};

test("the config's tree names pages by source or URL, folders, and other sites", async () => {
  const tree = [
    { title: "Start", children: ["b.md", { title: "Renamed", url: "/a/" }, "soon.md"] },
    { title: "Elsewhere", url: "https://example.com/" },
    { title: "Reference", folder: "api" },
  ];
  const built = await siteWith(SITE, { tree }).build();
  expect(seenAt(built, "/a/")).toEqual({
    tree: "Start+(B, Renamed*), Elsewhere, Reference(X)",
    breadcrumbs: "Home=/ > Start= > Renamed=/a/",
    neighbours: "/b/ | /api/",
  });
  expect(seenAt(built, "/left-out/")).toMatchObject({ breadcrumbs: "Home=/ > Left out=/left-out/", neighbours: " | " });
});

test("a folder with no title is spread", async () => {
  expect(seenAt(await siteWith(SITE, { tree: [{ folder: "/api/" }] }).build(), "/api/x/").tree).toBe("API, X*");
});

test("one tree serves every locale, or each has its own", async () => {
  const files = { ...SITE, "a.es.md": page({ title: "Una", slug: "una" }) };
  const locales = (core) => core.use(localeYaml({ locales: ["en", "es"] }));
  const shared = [{ title: { en: "Start", es: "Inicio" }, children: ["/a/", "b.md"] }];
  const built = await siteWith(files, { tree: shared }, locales).build();
  expect([seenAt(built, "/a/").tree, seenAt(built, "/es/una/").tree]).toEqual(["Start+(A*, B)", "Inicio+(Una*)"]);
  const apart = await siteWith(files, { tree: { en: ["b.md"], es: ["/es/una/"] } }, locales).build();
  expect([seenAt(apart, "/a/").tree, seenAt(apart, "/es/una/").tree]).toEqual(["B", "Una*"]);
});

test("an item that names nothing is an error in every build, with the nearest name", async () => {
  const made = siteWith(SITE, { tree: ["left-uot.md", { folder: "apo" }] });
  await made.tryBuild({ incremental: true });
  expect((await made.tryBuild({ incremental: true })).errors).toMatchObject([
    { code: "unknown-navigation-item", hint: 'Did you mean "left-out.md"?' },
    { code: "unknown-navigation-item", hint: 'Did you mean "api"?' },
  ]);
});

test("a tree of the wrong shape is refused", () => {
  expect(() => navigation({ tree: [{ label: "A" }] })).toThrow('"label" is not an option');
  expect(() => navigation({ tree: [{ title: "A", children: [3] }] })).toThrow("an item is text or an object, not 3");
  expect(() => navigation({ tree: { en: "a.md" } })).toThrow("each locale needs a list");
});
