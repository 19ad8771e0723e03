import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { blog } from "./blog.ts";
import { median, type Row, timed } from "./measure.ts";
import { clean, type Site, writeSite } from "./sites.ts";

export const POSTS = 10_000;
export const POST = "posts/post-5000";
export const PORT = 18_473;
const PATIENCE = 120_000;

/** Looks every few milliseconds until `isThere` says so, and gives the seconds that it took. */
export async function until(isThere: () => unknown): Promise<number> {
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
export async function beside<T>(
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
export async function editing(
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
  const recorded = await writeSite({ ...entrants.kit, name: "Kit, incremental" }, folder);
  const serve = ["serve", "--port", String(PORT)];
  const served = (): Promise<string> =>
    fetch(`http://127.0.0.1:${PORT}/${POST}/`).then(
      (response) => response.text(),
      () => "",
    );

  await timed(recorded, "--incremental");
  // In turn, so that a machine whose speed drifts slows them alike.
  const [cold, incremental, first]: [number[], number[], number[]] = [[], [], []];
  while (cold.length < runs) {
    clean(kit);
    cold.push((await timed(kit)).seconds);
    edit(join(recorded.folder, `${POST}.md`), "body");
    incremental.push((await timed(recorded, "--incremental")).seconds);
    clean(kit);
    spawnSync("sync");
    first.push(await beside(kit, serve, () => until(async () => (await served()).includes("<article>"))));
  }
  const rows: Row[] = [
    { name: "Kit, cold build", seconds: median(cold) },
    { name: "Kit, --incremental after one edit", seconds: median(incremental) },
    { name: "Kit, start to first page served", seconds: median(first) },
  ];
  await beside(kit, serve, async (builds) => {
    await until(builds);
    for (const part of ["body", "title"] as const)
      rows.push({
        name: `Kit, ${part} saved to page served`,
        seconds: await editing(file, part, runs, served, builds),
      });
  });
  if (!withHugo) return rows;

  const hugo = await writeSite(entrants.hugo, folder);
  await beside(hugo, ["--watch"], async (builds) => {
    await until(builds);
    const written = (): string => readFileSync(join(hugo.folder, "_site", POST, "index.html"), "utf8");
    const seconds = await editing(join(hugo.folder, "content", `${POST}.md`), "body", runs, written, builds);
    rows.push({ name: "Hugo, body saved to page written", seconds });
  });
  return rows;
}
