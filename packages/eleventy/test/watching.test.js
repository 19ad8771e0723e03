import { expect, test } from "vitest";
import { eleventySite } from "./both.js";

const SOON = { timeout: 60_000 };

test("the server option setup gives middleware, and ready is told the port", async () => {
  const site = eleventySite({
    "eleventy.config.js": `const answer = (path) => (request, response, next) => request.url === path ? response.end(path) : next();
      export default (config) => config.setServerOptions({
        module: "@11ty/eleventy-dev-server",
        middleware: [answer("/given")],
        setup: async () => ({ middleware: [answer("/set-up")] }),
        ready: async (server) => console.log("ready at " + (await server.getPort())),
      });`,
    "index.njk": "home",
  });
  const server = site.start("kit", ["--serve", "--port=0"]);
  await expect.poll(() => server.stdout, SOON).toMatch(/ready at \d+/);
  const get = async (path) =>
    (await fetch(`http://127.0.0.1:${/ready at (\d+)/.exec(server.stdout)[1]}${path}`)).text();
  expect([await get("/given"), await get("/set-up")]).toEqual(["/given", "/set-up"]);
  expect(await get("/")).toContain("home");
  expect(server.stderr).toBe("");
});

test("a program can watch, then serve, and stop", async () => {
  const site = eleventySite({
    "src/a.njk": "one",
    "run.mjs": `import fs from "node:fs";
      import { Eleventy } from "@11ty/eleventy";
      let rebuilt, port;
      const eleventy = new Eleventy("src", "out", { config(config) {
        config.on("eleventy.afterwatch", () => rebuilt?.());
        config.setServerOptions({ liveReload: false, ready: (server) => { port = server.port; } });
      } });
      const show = () => console.log(fs.readFileSync("out/a/index.html", "utf8"));
      eleventy.disableLogger();
      await eleventy.watch();
      show();
      await new Promise((resolve) => { rebuilt = resolve; fs.writeFileSync("src/a.njk", "two"); });
      show();
      await eleventy.serve(0);
      console.log(await (await fetch("http://127.0.0.1:" + port + "/a/")).text());
      await eleventy.stopWatch();`,
  });
  site.install("kit");
  expect(await site.node(["run.mjs"]).ended).toMatchObject({ code: 0, stdout: "one\ntwo\ntwo\n", stderr: "" });
});
