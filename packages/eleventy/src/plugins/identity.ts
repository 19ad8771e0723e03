/** Gives a plugin the name that `hasPlugin` knows it by, and has `addPlugin` take it only once. */
export function unique<T extends object>(name: string, plugin: T): T {
  return Object.defineProperties(plugin, {
    eleventyPackage: { value: `@11ty/eleventy/${name}` },
    eleventyPluginOptions: { value: { unique: true } },
  });
}
