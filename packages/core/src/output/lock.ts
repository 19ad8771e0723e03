import * as fs from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

/** A lock this old is taken for a dead build's, whose process number has gone to another program. */
const OLDEST = 30 * 60_000;

/**
 * Waits until no other build holds a folder, and gives the function that lets go of it. Each build sets down a file of
 * its own and then looks for others, so two can both step back but never both go on. `repair` runs if one was killed.
 */
export async function lock(folder: string, waiting: () => void, repair: () => void): Promise<() => void> {
  const prefix = `lock-${hostname().replace(/\W/g, "")}-`;
  const own = join(folder, `${prefix}${process.pid}-${Math.random().toString(36).slice(2)}`);
  const release = (): void => fs.rmSync(own, { force: true });
  for (;;) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(own, "");
    const others = fs.readdirSync(folder).filter((name) => name.startsWith("lock-") && join(folder, name) !== own);
    // A lock from another machine came here in a restored cache.
    const live = (name: string): boolean =>
      name.startsWith(prefix) && isHeld(join(folder, name), Number.parseInt(name.slice(prefix.length), 10));
    if (!others.some(live)) {
      // A build that only stepped back has taken its file away by now.
      const dead = others.map((name) => join(folder, name)).filter((path) => fs.existsSync(path));
      if (dead.length > 0) repair();
      for (const path of dead) fs.rmSync(path, { force: true });
      return release;
    }
    release();
    waiting();
    await setTimeout(20 + Math.random() * 80);
  }
}

function isHeld(path: string, pid: number): boolean {
  const since = fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - since > OLDEST) return false;
  // In a container, every run may have the same number.
  if (pid === process.pid) return since >= performance.timeOrigin;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
