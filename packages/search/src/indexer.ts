// The process that indexes a folder which pagefind.ts has filled. If it fails, it prints why.

import { readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { close, createIndex } from "pagefind";
import type { Request } from "./pagefind.ts";

const folder = process.argv[2] as string;
const { exclude, others }: Request = JSON.parse(readFileSync(join(folder, "request.json"), "utf8"));

function checked<Answer extends { errors: string[] }>(answer: Answer): Answer {
  if (answer.errors.length > 0) throw new Error(answer.errors.join(" "));
  return answer;
}

// Kit stops this process when a build is cut short, and Pagefind's own must not outlive it.
process.on("SIGTERM", () => void close());

try {
  const { index } = checked(await createIndex({ excludeSelectors: exclude }));
  if (!index) throw new Error("it made no index.");
  checked(await index.addDirectory({ path: join(folder, "pages"), glob: "**/*.html" }));
  for (const page of others) checked(await index.addHTMLFile(page));
  const written = index.writeFiles({ outputPath: join(folder, "index") });
  // Pagefind now works on one core for long, so this costs no time here. What is left is removed with the folder.
  const removed = rm(join(folder, "pages"), { recursive: true }).catch(() => {});
  checked(await written);
  await removed;
} catch (error) {
  console.log((error as Error).message ?? error);
  process.exitCode = 1;
}
await close();
