// Loaded ahead of the kit command: kills it at its nth change to the disk, halfway through if that writes a file.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

let left = Number(process.env.DIE_AT);
for (const name of ["writeFileSync", "appendFileSync", "copyFileSync", "renameSync", "rmSync", "rmdirSync"]) {
  const change = fs[name];
  fs[name] = (path, ...rest) => {
    if (left-- !== 0) return change(path, ...rest);
    // Node appends by way of writeFileSync, so the options must go along.
    if (/^(?:write|append)/.test(name)) change(path, rest[0].slice(0, rest[0].length / 2), ...rest.slice(1));
    process.kill(process.pid, "SIGKILL");
  };
}
syncBuiltinESMExports();
