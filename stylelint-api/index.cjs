const api = require("../dist/stylelint-api.cjs").createStylelintApi(__dirname);

// Node finds the names that an ES module may import by reading this text.
exports.createPlugin = api.createPlugin;
exports.formatters = api.formatters;
exports.lint = api.lint;
exports.reference = api.reference;
exports.resolveConfig = api.resolveConfig;
exports.rules = api.rules;
exports.utils = api.utils;
