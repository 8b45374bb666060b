// Each of these adds milliseconds to start-up, and most runs need none of them.

export const loadMinimatch = () => require("minimatch") as typeof import("minimatch");

// Version 5 is the last that CommonJS can load on every Node that we support.
export const loadFindUp = () => require("find-up") as typeof import("find-up");

export const loadCosmiconfig = () => require("cosmiconfig") as typeof import("cosmiconfig");
