// The front door: other packages import nothing else of the core.

export type {
  Explanation,
  Profile,
  Resolver,
  ResolverOptions,
  RuleLocation,
  TraceStep,
} from "./types";

// Verdicts
export { explain } from "./explain";
export { Invocation, saysDirectory, type InvocationOptions } from "./invocation";
export { BUILT_IN_SOURCE, describeRule, excludes, type Rule } from "./pattern/rule";
export { openResolver } from "./resolver";
export { isWorkspacePackage } from "./tree/invocation-root";
export { BEYOND_LINK_RULE, UNSELECTED_RULE, type Directory, type Selection } from "./tree/verdict";

// Walks
export {
  createNegationFilter,
  entriesOf,
  globEntries,
  isKeptFile,
  readTarget,
  selectEntries,
  type Target,
} from "./targets";
export { walk, type Entry } from "./tree/walk";

// What rests on them
export * from "./doctor";
export * from "./changes";
export * from "./export";

// Settings and patterns
export { isConfigName, parseData, readData } from "./config/load";
export { SHARED_IGNORE_FILE, type BuiltInProfile } from "./config/settings";
export { isRecord } from "./config/validate";
export { createGlobFilter } from "./globs";
export { createLooseGlob, createPathMatcher } from "./pattern/path-glob";
export { matchStack } from "./pattern/stack";

// Git
export { isEnabled } from "./git/config";
export { readIndex, type IndexEntry } from "./git/index-file";
export { toComparable, type Repository } from "./git/repository";
export { listCollapsed } from "./git/tracked-files";

// Errors, files and names
export { causeOf, codeOf, isMissing, MonoignoreError, warnOnce, type Warn } from "./errors";
export {
  isDirectory,
  isFile,
  isLink,
  listDirectory,
  lstat,
  readText,
  realPath,
  tryStat,
} from "./files";
export { ancestors, createPlatform, platform, withSlash, type Platform } from "./platform";
export { decodeName, encodeName, hasRawBytes } from "./text/bytes";
export { escapeControls, quotePath, unquotePath } from "./text/quote";
