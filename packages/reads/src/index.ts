export { ChangeDetector, isContainer, isOwnData, Leaves, restorer } from "./changes.ts";
export {
  escapeFingerprint,
  type Fingerprint,
  fingerprintOf,
  hashOf,
  hashOfFile,
  joinFingerprints,
  splitFingerprints,
} from "./fingerprints.ts";
export { Queries } from "./queries.ts";
export { setupFiles } from "./setup.ts";
export { isSettled, type Stamped, Stamps } from "./stamps.ts";
