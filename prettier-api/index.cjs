const api = require("../dist/prettier-api.cjs").createPrettierApi(__dirname);

// Node finds the names that an ES module may import by reading this text.
exports.check = api.check;
exports.clearConfigCache = api.clearConfigCache;
exports.doc = api.doc;
exports.format = api.format;
exports.formatWithCursor = api.formatWithCursor;
exports.getFileInfo = api.getFileInfo;
exports.getSupportInfo = api.getSupportInfo;
exports.resolveConfig = api.resolveConfig;
exports.resolveConfigFile = api.resolveConfigFile;
exports.util = api.util;
exports.version = api.version;
