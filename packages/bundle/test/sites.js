import bundle from "@kit/bundle";
import preset from "@kit/preset";

/** A config with the preset and bundles. */
export const using = (options, more) => (core) => {
  core.use(preset());
  core.use(bundle(options));
  more?.(core);
};
