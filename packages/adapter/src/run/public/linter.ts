import { BEYOND_LINK_RULE, globBases, lstat, platform, type Invocation } from "@monoignore/core";
import type { NodePackage } from "../node-package";
import { describeNothingToDo, type NothingToDoOptions } from "../nothing-to-do";
import { confirmOrStop, type Trial } from "./confirm";
import {
  createShownFilter,
  listReachable,
  type Listing,
  type ListingOptions,
} from "../reachable-files";
import { composePatterns } from "../ignore-patterns";
import { expandRoughly } from "./rough-targets";
import type { Syntax } from "./spell";

// The public route of ESLint and Stylelint. Both take `--ignore-pattern` any number of times, and
// let the last one win. They run in this process, so no command line has to hold the list.

export interface LinterTarget {
  readonly argument: string;
  readonly kind: "file" | "folder" | "glob" | "missing";
  /** The kept files, as our own globber finds them. */
  readonly files: readonly string[];
}

export interface Linter extends ListingOptions {
  readonly installed: NodePackage;
  /** The folder that targets and patterns start from. */
  readonly base: string;
  readonly syntax: Syntax;
  readonly nothingToDo: NothingToDoOptions;
  /** Rewrites a glob for our own globber. */
  readonly respell?: (glob: string) => string;
  readonly trial: Omit<Trial, "argumentsFor"> & { readonly args: readonly string[] };
}

export interface LinterPlan {
  /** The targets that have kept files, or that the linter must judge itself. */
  readonly targets: readonly LinterTarget[];
  /** Why there is nothing to do, if no target is left and no warning has said it. */
  readonly reason: string | undefined;
  readonly listing: Listing;
  /** Whether a hidden entry lies outside `base`, where no pattern reaches it. */
  readonly reachesOutside: boolean;
  readonly shadowed: readonly string[];
  readonly isSlow: boolean;
  /** The flags that hide the entries inside `base`, once a trial has shown that they work. */
  readonly confirmFlags: () => Promise<string[]>;
}

export async function planLinting(
  invocation: Invocation,
  typed: readonly string[],
  linter: Linter,
): Promise<LinterPlan> {
  const { base, syntax, trial } = linter;
  const matched = new Set<string>();
  const expanded = [];
  for (const target of typed) expanded.push(await expand(invocation, target, linter, matched));
  let targets = expanded.filter(({ isDropped }) => !isDropped);

  const places = targets.map(({ argument }) => fromBase(invocation, base, argument));
  const listing = listReachable(invocation, places, linter);
  const what = linter.access.writes ? "a symbolic link" : "a symbolic link to an ignored path";
  for (const path of matched)
    if (listing.links.has(platform.resolve(invocation.cwd, path)))
      invocation.warn(`skipped ${path}: it is ${what}`);
  targets = targets.filter(({ kind }, index) => {
    const bases = kind === "glob" ? globBases(invocation.cwd, places[index]!) : [];
    const isLink = (path: string) => listing.links.has(platform.resolve(invocation.cwd, path));
    if (bases.length === 0 || !bases.every(isLink)) return true;
    invocation.warn(`skipped ${places[index]}: it is beyond a symbolic link`);
    return false;
  });

  const isShown = createShownFilter(invocation.cwd, listing);
  targets = targets.map((target) => ({ ...target, files: target.files.filter(isShown) }));

  const inside = listing.hidden.filter((path) => platform.within(base, path));
  const { patterns, shadowed, isSlow } = composePatterns(
    { ...listing, hidden: inside },
    base,
    syntax,
  );
  return {
    targets,
    reason: targets.length > 0 ? undefined : expanded.find(({ explain }) => explain)?.explain!(),
    listing,
    reachesOutside: inside.length < listing.hidden.length,
    shadowed,
    isSlow,
    async confirmFlags() {
      if (patterns.length === 0) return [];
      const argumentsFor: Trial["argumentsFor"] = (samples, cwd) => [
        ...trial.args,
        ...asFlags(composePatterns(samples, cwd, syntax).patterns),
      ];
      await confirmOrStop(linter.installed, "--ignore-pattern", inside, [
        { ...trial, argumentsFor },
      ]);
      return asFlags(patterns);
    },
  };
}

const asFlags = (patterns: readonly string[]) =>
  patterns.map((pattern) => `--ignore-pattern=${pattern}`);

function fromBase({ cwd }: Invocation, base: string, target: string): string {
  return base === cwd ? target : platform.relative(cwd, platform.resolve(base, target)) || ".";
}

/** Adds every path that the target covers to `matched`, kept or not. */
async function expand(invocation: Invocation, typed: string, linter: Linter, matched: Set<string>) {
  const place = fromBase(invocation, linter.base, typed);
  const exists = lstat(platform.resolve(invocation.cwd, place));
  const spelled = exists ? place : (linter.respell?.(place) ?? place);
  const note = (path: string) => Boolean(matched.add(path));
  const { target, files, ignored, isDropped } = await expandRoughly(
    invocation,
    spelled,
    linter.access,
    note,
  );

  let kind: LinterTarget["kind"] = target.kind === "glob" ? "glob" : "missing";
  if (target.kind === "path") kind = target.entry.type === "directory" ? "folder" : "file";
  // The warning for a path beyond a link was printed when the target was read.
  const explain =
    ignored && ignored.rule !== BEYOND_LINK_RULE
      ? () => describeNothingToDo(invocation, ignored, { ...linter.nothingToDo, target: typed })
      : undefined;
  return { argument: typed, kind, files, isDropped, explain };
}
