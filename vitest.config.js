import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.js"],
    // Only a hang should reach these, however busy the machine is.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 10_000 } },
    // The default leaves a core idle, which halves the speed of a machine with two.
    maxWorkers: "100%",
    // Node itself loads the built packages, and through them each test site's files, as it does for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
