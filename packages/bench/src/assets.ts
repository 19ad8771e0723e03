import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import assets from "@kit/assets";
import { createCore } from "@kit/core";
import { blog } from "./blog.ts";
import { median, type Row } from "./measure.ts";
import { beside, editing, PORT, POST, POSTS, until } from "./rebuilds.ts";
import { type Site, writeSite } from "./sites.ts";
import type { Entrant, Files } from "./workload.ts";

const LINK = '<link rel="stylesheet" href="/css/site.css">';
const SCRIPT = '<script type="module" src="/js/app.ts"></script>';
const PARTS = Array.from({ length: 10 }, (_, number) => `part${number}`);

const repeated = (count: number, make: (number: number) => string): string =>
  Array.from({ length: count }, (_, number) => make(number)).join("\n");

/** A stylesheet of 600 rules and a script of 200 functions, each in ten files. */
const SOURCES: [string, string][] = [
  ["css/site.css", PARTS.map((part) => `@import "${part}.css";`).join("\n")],
  ["js/app.ts", PARTS.map((part) => `import * as ${part} from "./${part}.ts";\nconsole.log(${part});`).join("\n")],
  ...PARTS.flatMap((part): [string, string][] => [
    [
      `css/${part}.css`,
      repeated(
        30,
        (n) => `.${part}-${n} {\n  margin: ${n}px;\n  user-select: none;\n  & a { color: rgb(${n} 0 0) }\n}`,
      ),
    ],
    [
      `js/${part}.ts`,
      repeated(20, (n) => `export const step${n} = (text: string): string => text.repeat(${n}) + "${part}";`),
    ],
  ]),
];

/** An entrant's site, with a stylesheet and a script in every page. */
export function withAssets(entrant: Entrant): Entrant {
  const changed = (path: string, text: string): string =>
    path === "kit.config.js"
      ? `import assets from "@kit/assets";\n${text.replace("config.use(preset());", "$&\n  config.use(assets());")}`
      : text.replace("</head>", `${LINK}${SCRIPT}</head>`);
  function* added(files: Files): Files {
    for (const [path, content] of files)
      yield [
        path,
        path === "kit.config.js" || path === "_includes/base.njk" ? changed(path, String(content)) : content,
      ];
    yield* SOURCES;
  }
  return {
    ...entrant,
    name: `${entrant.name} with a stylesheet and a script`,
    files: async () => added(await entrant.files()),
  };
}

/** Throws unless a build compiles the stylesheet and the script once each. */
function checkCompiles({ command: [program = "", ...args], folder }: Site): void {
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { tallies, counts } = JSON.parse(spawnSync(program, [...args, "--profile", "--json"], options).stdout);
  const [sheets, scripts] = [tallies["Stylesheets compiled"], tallies["Scripts compiled"]];
  const said = `For ${counts.pages} pages, ${sheets} stylesheet and ${scripts} script were compiled.`;
  if (sheets !== 1 || scripts !== 1) throw new Error(said);
  console.log(`\n${said}`);
}

let edits = 0;

/** Adds a rule to a partial, and gives its class. */
function restyle({ folder }: Site): string {
  const [file, name] = [join(folder, "css/part0.css"), `edit${++edits}x`];
  writeFileSync(file, `${readFileSync(file, "utf8")}\n.${name} { top: ${edits}px }`);
  return name;
}

/** The compilers' own time, once they are loaded: that of building a page that holds nothing but the link. */
async function compilerSeconds(runs: number, folder: string): Promise<number> {
  const site = await writeSite(
    { name: "Styles alone", generator: "kit", files: () => [["index.html", LINK], ...SOURCES] },
    folder,
  );
  const core = createCore({ root: site.folder });
  core.use(assets({ sourceMaps: true }));
  await core.build({ write: false });
  const times: number[] = [];
  while (times.length < runs) {
    await sleep(1000);
    restyle(site);
    times.push((await core.build({ write: false })).milliseconds / 1000);
  }
  return median(times);
}

/** The blog while someone works on its styles. The command fails if a saved stylesheet takes longer than it may. */
export async function restyling(runs: number, folder: string): Promise<Row[]> {
  const site = await writeSite(withAssets(blog(POSTS).kit), folder);
  checkCompiles(site);
  const compiler = await compilerSeconds(runs, folder);
  const get = async (path: string): Promise<string> => (await fetch(`http://127.0.0.1:${PORT}${path}`)).text();
  const [body, style] = await beside(site, ["serve", "--port", String(PORT)], async (builds) => {
    await until(builds);
    const page = (): Promise<string> => get(`/${POST}/`);
    const sheet = /\/assets\/site-\w+\.css/.exec(await page())?.[0] as string;
    const times: number[] = [];
    while (times.length < runs) {
      await sleep(1000);
      const [before, name] = [builds(), restyle(site)];
      times.push(await until(async () => (await get(sheet)).includes(name)));
      await until(() => builds() > before);
    }
    return [await editing(join(site.folder, `${POST}.md`), "body", runs, page, builds), median(times)] as const;
  });
  const isKept = style <= compiler + body;
  console.log(
    `A saved stylesheet took ${(style / (compiler + body)).toFixed(2)} times as long as compiling it and a body's edit, ${isKept ? "within" : "over"} the limit of 1.`,
  );
  if (!isKept) process.exitCode = 1;
  return [
    { name: "Compiling the stylesheet", seconds: compiler },
    { name: "Kit, body saved to page served", seconds: body },
    { name: "Kit, stylesheet saved to stylesheet served", seconds: style },
  ];
}
