import { output } from "@kit/testing/vitest";
import { expect, test } from "vitest";

test("wrapped elements stay inside their parent, apart from their neighbours, and open to later visitors", async () => {
  const files = await output({ "index.html": "<p><img id=a><img id=b></p><i>x</i><br>" }, (core) => {
    core.html("p", (p) => p.append("!"));
    core.html("img, i, br", (element) => element.wrap("(", ")"));
    core.html("img, i", (element) => element.wrap("[", "]"));
    core.html("img", (img) => img.set("alt", ""));
    core.html("br", (br) => br.replace(""));
  });
  expect(files["index.html"]).toBe('<p>[(<img id=a alt="">)][(<img id=b alt="">)]!</p>[(<i>x</i>)]');
});
