// Follows docs/installing.md in folders outside the checkout. The git route installs the last commit.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { after, afterEach, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { packages, ROOT, tarballOf } from "./packages.js";

const KIT = `git+${pathToFileURL(ROOT)}`;
const SITES = fs.mkdtempSync(join(tmpdir(), "kit-install-"));

// Stands in as the registry of the @kit scope, and notes what it is asked for.
const asked = [];
const registry = createServer((request, response) => {
  asked.push(decodeURIComponent(request.url));
  response.writeHead(404).end();
});
await once(registry.listen(0, "127.0.0.1").unref(), "listening");
const REGISTRY = `http://127.0.0.1:${registry.address().port}/`;

afterEach(() => assert.deepEqual(asked.splice(0), [], "A Kit package was looked for on a registry."));
after(() => fs.rmSync(SITES, { recursive: true, force: true }));

// A user's shell has neither the settings that pnpm gives its scripts nor CI, which would freeze lock files.
const OURS =
  /^(?:CI$|INIT_CWD$|NODE_PATH$|npm_(?:package|lifecycle)_|[p]?npm_config_(?:verify|link|public|_?@?kit|frozen))/;
const SHELL = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)));
SHELL.npm_config_prefer_offline = "true";
SHELL.PATH = SHELL.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(join(ROOT, "node_modules")))
  .join(delimiter);
const WATCHED = { "npm_config_@kit:registry": REGISTRY };

async function run(cwd, [command, ...args], settings = WATCHED) {
  try {
    const running = promisify(execFile)(command, args, { cwd, env: { ...SHELL, ...settings }, maxBuffer: 2 ** 26 });
    running.child.stdin.end();
    return (await running).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

function folderWith(files) {
  const folder = fs.mkdtempSync(join(SITES, "site-"));
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
  return folder;
}

const text = (...path) => fs.readFileSync(join(...path), "utf8");

/** The second half of `pnpm vendor`: the tarballs are packed already. */
const vendor = (site, names = []) => run(ROOT, ["node", "packages/create/bin/kit-add.js", site, ...names]);

/** Lets a clone take its builds from the checkout's cache. */
async function buildCache() {
  const git = await run(ROOT, ["git", "rev-parse", "--path-format=absolute", "--git-common-dir"]);
  return { TURBO_CACHE_DIR: join(dirname(git), ".turbo", "cache") };
}

const ROUTES = {
  "tarballs, npm": async (site, names) => {
    await vendor(site, names);
    await run(site, ["npm", "install"]);
  },
  "tarballs, pnpm": async (site, names) => {
    await vendor(site, names);
    await run(site, ["pnpm", "install"]);
  },
  "git URL, pnpm": async (site, names) => {
    await run(site, ["pnpm", "dlx", KIT, "--git", KIT, ...names]);
    // The small site compiles its packages from nothing. The others would take minutes, and use the checkout's cache.
    const cache = names.includes("image") ? {} : await buildCache();
    await run(site, ["pnpm", "install"], { ...WATCHED, ...cache });
  },
};

/** Runs a site's own command by its path, as npx would look on the registry for one that is missing. */
const command = (site, name, ...args) => run(site, [join(site, "node_modules", ".bin", name), ...args]);

for (const each of packages) {
  test(`${each.name} passes publint, and is ready for users`, async () => {
    const tarball = new Uint8Array(fs.readFileSync(tarballOf(each))).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true, level: "warning" });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
    assert.deepEqual(pkg.engines, JSON.parse(text(ROOT, "package.json")).engines);
    assert.match(each.scripts.prepack ?? "", /^pnpm exec turbo run build/, "It is not built when installed from git.");
    assert.ok(fs.existsSync(join(each.folder, "README.md")), "It has no README.");
  });
}

describe("the registry", () => {
  for (const manager of ["npm", "pnpm"]) {
    test(`${manager} is seen when it asks for a Kit package, and the site's .npmrc stops it`, async () => {
      const site = folderWith({});
      await vendor(site, ["core"]);
      const slip = [manager, "add", "@kit/rss", `--registry=${REGISTRY}`];
      await assert.rejects(run(site, slip));
      assert.ok(asked.splice(0).includes("/@kit/rss"));
      await assert.rejects(run(site, slip, { npm_config_fetch_retries: "0" }));
      assert.deepEqual(
        asked.splice(0).filter((path) => path.includes("@kit")),
        [],
      );
    });
  }
});

test("@kit/core brings no template engine and no sharp", async (t) => {
  const site = folderWith({ "index.html": "<p>Hello</p>" });
  await run(ROOT, ["pnpm", "vendor", site, "core"]);
  await run(site, ["npm", "install"]);
  const installed = Object.keys(JSON.parse(text(site, "package-lock.json")).packages).filter(Boolean);
  assert.deepEqual(
    installed.map((path) => path.split("node_modules/").at(-1)),
    ["@kit/core", "@kit/html", "@kit/modules", "chardet", "entities", "ignore", "jiti", "js-tokens"],
  );
  await command(site, "kit", "build");
  assert.equal(text(site, "_site/index.html"), "<p>Hello</p>");
  const entries = fs.readdirSync(join(site, "node_modules"), { recursive: true, withFileTypes: true });
  const sizes = entries
    .filter((each) => each.isFile())
    .map((each) => fs.statSync(join(each.parentPath, each.name)).size);
  t.diagnostic(`${installed.length} packages, ${(sizes.reduce((a, b) => a + b) / 1e6).toFixed(1)} MB`);
});

test("a name that Kit does not have is refused, and the site is left as it was", async () => {
  const site = folderWith({ "package.json": "{}" });
  await assert.rejects(vendor(site, ["core", "images"]), /Kit has no package "images"/);
  assert.deepEqual(fs.readdirSync(site), ["package.json"]);
});

for (const [route, install] of Object.entries(ROUTES)) {
  describe(route, () => {
    test("the core and @kit/image optimise a hand-written site", async () => {
      const site = folderWith({
        "kit.config.js": 'import image from "@kit/image"; export default (core) => { core.use(image()); };',
        "index.html": '<img src="shot.png" alt="A blog">',
        "shot.png": fs.readFileSync(join(ROOT, "docs", "blog.png")),
      });
      await install(site, ["core", "image"]);
      await command(site, "kit", "build");
      const [, picture] = /"\/([^" ]+\.webp)/.exec(text(site, "_site/index.html"));
      assert.equal(text(site, "_site", picture).includes("WEBP"), true);
    });

    test("the preset builds Markdown in a layout", async () => {
      const site = folderWith({
        "kit.config.js": 'import preset from "@kit/preset"; export default (core) => { core.use(preset()); };',
        "_includes/base.njk": "<title>{{ title }}</title>{{ content | safe }}",
        "about.md": "---\ntitle: About\nlayout: base.njk\n---\n# {{ title | upcase }}",
      });
      await install(site, ["core", "preset"]);
      await command(site, "kit", "build");
      assert.equal(text(site, "_site/about/index.html"), "<title>About</title><h1>ABOUT</h1>\n");
    });

    test("@kit/eleventy takes the place of Eleventy, beside a plugin that has Eleventy as a peer", async () => {
      const devDependencies = { "@11ty/eleventy": "^3.1.0", plugin: "file:plugin.tgz" };
      const site = folderWith({
        "package.json": JSON.stringify({ type: "module", devDependencies }),
        "package/package.json":
          '{ "name": "plugin", "version": "1.0.0", "peerDependencies": { "@11ty/eleventy": ">=3" } }',
        "package/index.js": 'module.exports = (config) => config.addFilter("shout", (text) => text.toUpperCase());',
        "eleventy.config.js": `
          import { HtmlBasePlugin } from "@11ty/eleventy";
          import plugin from "plugin";
          export default (config) => { config.addPlugin(HtmlBasePlugin); config.addPlugin(plugin); };`,
        "index.md": '[{{ "home" | shout }}](/)',
      });
      await run(site, ["tar", "-czf", "plugin.tgz", "package"]);
      await install(site, ["eleventy"]);
      assert.equal(JSON.parse(text(site, "node_modules/@11ty/eleventy/package.json")).name, "@kit/eleventy");
      await command(site, "eleventy", "--pathprefix=/blog/");
      assert.equal(text(site, "_site/index.html"), '<p><a href="/blog/">HOME</a></p>\n');
    });
  });
}

const manifestOf = (site) => JSON.parse(text(site, "package.json"));
const newSite = async (...flags) => {
  const site = join(folderWith({}), "My site");
  return [site, await run(ROOT, ["pnpm", "new", site, ...flags])];
};

test("a site's tarballs hold the files that were packed", async () => {
  const site = folderWith({});
  await vendor(site, ["core"]);
  for (const { name, spec } of JSON.parse(text(site, "vendor/kit/packages.json")).packages) {
    const packed = tarballOf(packages.find(({ short }) => short === name));
    assert.equal(
      await run(site, ["tar", "-tzf", spec.slice("file:".length)]),
      await run(site, ["tar", "-tzf", packed]),
    );
  }
});

test("a site that lists and overrides every package, as the first release wrote them, is updated", async () => {
  const names = ["core", "image", "urls"];
  const old = Object.fromEntries(
    names.map((name) => [`@kit/${name}`, `file:vendor/kit/kit-${name}-0.1.0-0123abcd.tgz`]),
  );
  const site = folderWith({
    "package.json": JSON.stringify({ type: "module", dependencies: old, overrides: old }),
    "pnpm-workspace.yaml": JSON.stringify({ overrides: old }),
    "vendor/kit/kit-core-0.1.0-0123abcd.tgz": "",
    "vendor/kit/notes.txt": "Mine",
  });
  assert.match(await vendor(site), /What changed:.*Upgrade steps.*from 0\.1\.0 to \d\S+ \([\da-f]{7}\)/s);
  assert.doesNotMatch(await vendor(site), /What changed|Upgrade steps/);
  await run(site, ["npm", "install"]);
  assert.deepEqual(Object.keys(manifestOf(site).dependencies), Object.keys(old));
  assert.doesNotMatch(text(site, "pnpm-workspace.yaml") + fs.readdirSync(join(site, "vendor/kit")), /0123abcd/);
  assert.equal(text(site, "vendor/kit/notes.txt"), "Mine");
});

describe("pnpm new", () => {
  test("refuses a folder that has files, and a starter that there is not", async () => {
    const used = folderWith({ "notes.md": "" });
    await assert.rejects(run(ROOT, ["pnpm", "new", used]), /has files in it, such as notes.md/);
    await assert.rejects(run(ROOT, ["pnpm", "new", join(used, "a"), "--starter", "blgo"]), /There are minimal, blog/);
    assert.deepEqual(fs.readdirSync(used), ["notes.md"]);
  });

  test("with no terminal takes the smallest starter, and kit add follows the site's package manager", async () => {
    const [site, printed] = await newSite("--package-manager", "pnpm");
    assert.match(printed, /minimal starter.*cd ".*My site"\s+pnpm start/s);
    const { name, dependencies, overrides } = manifestOf(site);
    assert.deepEqual(
      [name, Object.keys(dependencies), Object.keys(overrides)],
      ["my-site", ["@kit/core", "@kit/preset"], ["@kit/core"]],
    );
    await assert.rejects(command(site, "kit", "add", "link"), /Kit has no package "link"/);
    // The config fails to load until the plugin is there.
    const config = text(site, "kit.config.js");
    fs.writeFileSync(join(site, "kit.config.js"), `import "@kit/rss";\n${config}`);
    assert.match(await command(site, "kit", "add", "rss", "links"), /with pnpm.*rss already.*Added @kit\/links/s);
    fs.appendFileSync(join(site, "src/index.md"), "\n## Part");
    await command(site, "kit", "build");
    assert.match(text(site, "_site/index.html"), /<h2 id="part">/);

    const before = text(site, "package.json");
    const vendored = join(site, "vendor/kit");
    fs.rmSync(
      join(
        vendored,
        fs.readdirSync(vendored).find((file) => file.startsWith("kit-sitemap")),
      ),
    );
    await assert.rejects(command(site, "kit", "add", "sitemap"), /package.json is as it was/);
    assert.equal(text(site, "package.json"), before);
  });

  test("works from a git URL", async () => {
    const folder = folderWith({});
    await run(folder, ["pnpm", "dlx", KIT, "--git", KIT, "new", "site"], { ...WATCHED, ...(await buildCache()) });
    await command(join(folder, "site"), "kit", "build");
    assert.match(text(folder, "site/_site/index.html"), /<h1>Hello/);
  });

  for (const starter of fs.readdirSync(join(ROOT, "examples"))) {
    test(`makes the ${starter} starter, which takes a plugin, passes its checks and builds`, async () => {
      const [site] = await newSite("--starter", starter);
      for (const file of ["README.md", ".gitignore", ".npmrc"]) assert.ok(fs.existsSync(join(site, file)), file);
      await command(site, "kit", "add", "ejs");
      assert.match(text(site, "kit.config.js"), /use\(ejs\(/);
      await command(site, "kit", "check");
      await command(site, "kit", "types");
      fs.writeFileSync(join(site, "chart.ts"), "export const size: number = 1;");
      fs.writeFileSync(join(site, "size.kit.ts"), 'export { size } from "./chart.ts";');
      await run(site, [join(ROOT, "node_modules", ".bin", "tsc")]);
      await run(site, ["npm", "run", "build"]);
      assert.match(text(site, "_site/index.html"), /<title>.+<\/title>/s);
    });
  }
});

describe("a starter that degit has copied", () => {
  /** Runs degit on the last commit. Its cache is given the archive that GitHub would serve, so it needs no network. */
  async function degit(starter) {
    const folder = folderWith({});
    const commit = (await run(ROOT, ["git", "rev-parse", "HEAD"])).trim();
    const cache = folderWith({ "degit/github/owner/kit/map.json": JSON.stringify({ HEAD: commit }) });
    const archive = join(cache, `degit/github/owner/kit/${commit}.tar.gz`);
    await run(ROOT, ["git", "archive", `--prefix=kit-${commit}/`, "--output", archive, commit]);
    await run(cache, ["npm", "install", "--prefix", ".", "--no-audit", "--no-fund", "degit@3"]);
    const program = join(cache, "node_modules/.bin/degit");
    await run(folder, [program, "--cache", `owner/kit/examples/${starter}`, "my-site"], { XDG_CACHE_HOME: cache });
    return join(folder, "my-site");
  }

  test("is set up as its README says, with no clone", async () => {
    const site = await degit("minimal");
    assert.ok(text(site, "README.md").includes('npx --yes pnpm@10 dlx "$KIT" --git "$KIT" new my-site'));
    const settings = { ...WATCHED, ...(await buildCache()) };
    await run(dirname(site), ["pnpm", "dlx", KIT, "--git", KIT, "new", "my-site"], settings);
    await run(site, ["npm", "run", "build"]);
    assert.match(text(site, "_site/index.html"), /<h1>Hello/);
    assert.doesNotMatch(text(site, "README.md") + text(site, "package.json"), /degit|no Kit yet/);
  });

  test("is set up from a clone, and keeps the edits that it has had", async () => {
    const site = await degit("podcast");
    fs.writeFileSync(join(site, "src/mine.md"), "Mine");
    await assert.rejects(run(ROOT, ["pnpm", "new", site, "--starter", "blog"]), /leave out --starter/);
    await run(ROOT, ["pnpm", "new", site]);
    await run(site, ["npm", "run", "build"]);
    assert.match(text(site, "_site/mine/index.html"), /Mine/);
    await assert.rejects(run(ROOT, ["pnpm", "new", site]), /has files in it/);
  });

  for (const starter of fs.readdirSync(join(ROOT, "examples"))) {
    test(`says what to do if ${starter} is installed first`, async () => {
      const site = await degit(starter);
      assert.ok(text(site, "README.md").includes(`npx degit OWNER/kit/examples/${starter} my-site`));
      await assert.rejects(run(site, ["npm", "install"]), /has no Kit yet.*pnpm@10 new.*README\.md/);
      await assert.rejects(run(site, ["pnpm", "install"], {}), /kit-is-on-no-registry:\/see-README\.md/);
    });
  }
});
