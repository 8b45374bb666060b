// Each of these adds milliseconds to start-up, and most runs need none of them.

export const loadMinimatch = () => require("minimatch") as typeof import("minimatch");

export const loadCosmiconfig = () => require("cosmiconfig") as typeof import("cosmiconfig");
