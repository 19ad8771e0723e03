#!/usr/bin/env node
if (process.features.require_module) {
  const { main } = await import("../dist/cli.js");
  process.exitCode = await main(process.argv.slice(2));
} else {
  console.error(`Kit needs Node 20.19 or a later 20, or Node 22.12 or later. This is Node ${process.versions.node}.`);
  process.exitCode = 1;
}
