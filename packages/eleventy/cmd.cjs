#!/usr/bin/env node
// Scripts run Eleventy by this path to give it a loader or flags of Node: `tsx node_modules/@11ty/eleventy/cmd.cjs`.
import("./bin/eleventy.js");
