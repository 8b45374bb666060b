// These libraries are loaded on first use, because each adds milliseconds to start-up and most runs
// need none of them.

export const loadMinimatch = () => require("minimatch") as typeof import("minimatch");

// find-up stays at version 5, the last one that CommonJS can load on every supported version of
// Node.
export const loadFindUp = () => require("find-up") as typeof import("find-up");

export const loadCosmiconfig = () => require("cosmiconfig") as typeof import("cosmiconfig");
