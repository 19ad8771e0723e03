import { expect, test } from "vitest";
import { library } from "../dist/library.js";

test("the trees of old edits are let go, and those in use are kept", () => {
  const treeOf = (text) => new library.WebC().getAST(text);
  const [layout, edited] = [treeOf("<main></main>"), treeOf("<p>first</p>")];
  for (let edit = 0; edit < 12; edit++) {
    treeOf(`<p>${edit}${"x".repeat(100_000)}</p>`);
    expect(treeOf("<main></main>")).toBe(layout);
  }
  expect(treeOf("<p>first</p>")).not.toBe(edited);
});
