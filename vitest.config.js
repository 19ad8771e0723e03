import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.js"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Node itself loads the built packages, and through them each test site's files, as it does for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
