import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const PACKAGE = join(import.meta.dirname, "..");

/** Runs one of the installer's commands. A clone or a git URL has only the source, which is compiled first. */
export async function run(command) {
  const hasSource = existsSync(join(PACKAGE, "src"));
  const folder = hasSource ? mkdtempSync(join(tmpdir(), "kit-create-")) : join(PACKAGE, "dist");
  const script = join(folder, "add.mjs");
  if (hasSource) {
    process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
    (await import("../src/bundle.js")).bundleTo(script);
  }
  const { main } = await import(pathToFileURL(script).href);
  process.exitCode = await main(command, process.argv.slice(2), join(PACKAGE, "..", ".."));
}
