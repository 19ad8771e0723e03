import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { blog } from "./blog.ts";
import { median, type Row, timed } from "./measure.ts";
import { clean, type Site, writeSite } from "./sites.ts";

const POSTS = 10_000;
const POST = "posts/post-5000";
const PORT = 18_473;
const PATIENCE = 120_000;

/** Looks every few milliseconds until `isThere` says so, and gives the seconds that it took. */
async function until(isThere: () => unknown): Promise<number> {
  const started = performance.now();
  while (!(await isThere())) {
    if (performance.now() - started > PATIENCE) throw new Error("The change never showed.");
    await sleep(3);
  }
  return (performance.now() - started) / 1000;
}

let edits = 0;

/** Puts a new word in a post's body or title, and gives the word. */
function edit(file: string, part: "body" | "title"): string {
  const word = `edit${++edits}x`;
  const text = readFileSync(file, "utf8");
  writeFileSync(file, part === "body" ? `${text}\n${word}\n` : text.replace("title: ", `title: ${word} `));
  return word;
}

/** Runs `work` beside a command that keeps running. `builds` counts the builds that it has reported. */
async function beside<T>(
  { command, folder }: Site,
  args: string[],
  work: (builds: () => number) => Promise<T>,
): Promise<T> {
  const [program = "", ...rest] = command.filter((word) => word !== "--quiet");
  const child = spawn(program, [...rest, ...args], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  let log = "";
  child.stdout.on("data", (text) => {
    log += text;
  });
  try {
    return await work(() => log.match(/^(?:Built|Total in|Press Ctrl)/gm)?.length ?? 0);
  } finally {
    child.kill("SIGINT");
    await once(child, "exit");
  }
}

/** The time from saving a post until `look` shows the change, for each of some edits, with the rebuild over between them. */
async function editing(
  file: string,
  part: "body" | "title",
  runs: number,
  look: () => unknown,
  builds: () => number,
): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    await sleep(1000);
    const before = builds();
    const word = edit(file, part);
    times.push(await until(async () => String(await look()).includes(word)));
    await until(() => builds() > before);
  }
  return median(times);
}

/** The blog while someone works on it. */
export async function rebuilds(runs: number, folder: string, withHugo: boolean): Promise<Row[]> {
  const entrants = blog(POSTS);
  const kit = await writeSite(entrants.kit, folder);
  const file = join(kit.folder, `${POST}.md`);
  const rows: Row[] = [];
  const add = async (name: string, once: () => Promise<number>, count = runs): Promise<void> => {
    const times: number[] = [];
    while (times.length < count) times.push(await once());
    rows.push({ name, seconds: median(times) });
  };
  const serve = ["serve", "--port", String(PORT)];
  const served = (): Promise<string> =>
    fetch(`http://127.0.0.1:${PORT}/${POST}/`).then(
      (response) => response.text(),
      () => "",
    );

  await add("Kit, cold build", async () => {
    clean(kit);
    return (await timed(kit)).seconds;
  });
  await timed(kit, "--incremental");
  await add("Kit, --incremental after one edit", async () => {
    edit(file, "body");
    return (await timed(kit, "--incremental")).seconds;
  });
  await add("Kit, start to first page served", () => {
    clean(kit);
    return beside(kit, serve, () => until(async () => (await served()).includes("<article>")));
  });
  await beside(kit, serve, async (builds) => {
    await until(builds);
    for (const part of ["body", "title"] as const)
      await add(`Kit, ${part} saved to page served`, () => editing(file, part, 5, served, builds), 1);
  });
  if (!withHugo) return rows;

  const hugo = await writeSite(entrants.hugo, folder);
  await beside(hugo, ["--watch"], async (builds) => {
    await until(builds);
    const written = (): string => readFileSync(join(hugo.folder, "_site", POST, "index.html"), "utf8");
    await add(
      "Hugo, body saved to page written",
      () => editing(join(hugo.folder, "content", `${POST}.md`), "body", 5, written, builds),
      1,
    );
  });
  return rows;
}
