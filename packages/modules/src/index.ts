export { type Code, codeOf, variablesIn } from "./graph.ts";
export { currentUrl, forgetFailed, isLoadedOld } from "./reloading.ts";
