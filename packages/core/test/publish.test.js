import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

test("core.publish copies the files that it names, but nothing ignored, hidden or reserved", async () => {
  const names = ["a.css", "cafe\u0301.txt", "raw/b.jpg", "old.bak", ".env", ".well-known/x", "_includes/c.css"];
  const made = site(Object.fromEntries([...names, "index.html"].map((name) => [`src/${name}`, "x"])), (core) => {
    core.configure({ input: "src" });
    core.ignore("*.bak");
    core.publish("src/", "!raw/", ".well-known/");
  });
  expect(Object.keys((await made.build()).output)).toEqual([".well-known/x", "a.css", "caf\u00e9.txt", "index.html"]);
});
