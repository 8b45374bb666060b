// The front door: other packages import nothing else of this one.

export { compareVerdicts, type Verdict, type VerdictChange } from "./compare-verdicts";
export { isMonoignoreConfigName, parseData, readData } from "./config/config-file";
export { SHARED_IGNORE_FILE, type BuiltInProfile } from "./config/settings";
export { isRecord } from "./config/validate";
export * from "./doctor";
export { ANY_FILE, findUnlockedRoots } from "./doctor/unlocked-roots";
export { causeOf, codeOf, MonoignoreError, warnOnce, type Warn } from "./errors";
export { explain } from "./explain";
export * from "./export";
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
export { findFileUp } from "./find-up";
export { isEnabled } from "./git/config";
export { tryGitDirectories, type GitPlace } from "./git/git-directories";
export { readIndex, type IndexEntry } from "./git/index-file";
export { searchIndex } from "./git/index-search";
export { toComparable, type Repository } from "./git/repository";
export {
  prepareGit,
  runGit,
  type GitCommand,
  type GitPermits,
  type GitResult,
} from "./git/run-git";
export { listCollapsed, trackedFilesOf } from "./git/tracked-files";
export { createGlobFilter, globBases } from "./globs";
export { Invocation, saysDirectory, type InvocationOptions } from "./invocation";
export { toKey } from "./pattern/letter-case";
export { createLooseGlob, createPathMatcher } from "./pattern/path-glob";
export { BUILT_IN_SOURCE, describeRule, excludes, parseRules, type Rule } from "./pattern/rule";
export { isLiteral } from "./pattern/segment";
export { descend, matchStack, parseIgnoreFile, pushFile, type Stack } from "./pattern/stack";
export { ancestors, createPlatform, nameOf, platform, withSlash, type Platform } from "./platform";
export { openResolver } from "./resolver";
export {
  createNegationFilter,
  createTargetFilter,
  entriesOf,
  globEntries,
  isIgnoreFile,
  isKeptFile,
  readTarget,
  selectEntries,
  type Target,
} from "./targets";
export { decodeName, encodeName, fromByteString, hasRawBytes } from "./text/bytes";
export { decodeText } from "./text/decode";
export { escapeControls, quotePath, unquotePath } from "./text/file-names";
export type { Directory, Selection } from "./tree/directory";
export { gitCaseMode } from "./tree/ignore-files";
export { isWorkspacePackage } from "./tree/invocation-root";
export { NO_FOLLOW } from "./tree/lookup";
export { findTop } from "./tree/top";
export { BEYOND_LINK_RULE, judge, UNSELECTED_RULE } from "./tree/verdict";
export { walk, type Entry } from "./tree/walk";
export type {
  Explanation,
  Profile,
  Resolver,
  ResolverOptions,
  RuleLocation,
  TraceStep,
} from "./types";
