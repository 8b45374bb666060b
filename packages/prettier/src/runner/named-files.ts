import { asPathArgument } from "@monoignore/adapter";
import { isIgnoreFile, isLink } from "@monoignore/core";
import { startWithoutIgnoreFiles } from "./classic-flags";
import { createFilter, expandGlobRoughly, type PrettierTarget } from "./expand";
import { lacksParser } from "./parsers";
import type { Run } from "./run";
import type { Route } from "./targets";

/** For a version whose private parts are untested: it is given no folder and no glob to expand. */
export function createNamedFilesRoute(run: Run): Route {
  return {
    expandGlob: (glob, negations) => expandGlobRoughly(run, respell(glob), negations),

    async start(targets, flags) {
      const negations = targets.filter(({ kind }) => kind === "negation").map(({ typed }) => typed);
      const isWanted = createFilter(run, negations);
      const names: string[] = [];
      for (const target of targets)
        for (const name of await namesFor(run, target, isWanted)) names.push(name);

      // With no name left, Prettier would wait for standard input.
      if (names.length === 0 && negations.length < targets.length) return 0;
      return startWithoutIgnoreFiles(run, [...new Set(names), ...negations], flags);
    },
  };
}

/** To Prettier, `(a|b)` is `@(a|b)`, and `**.js` matches at any depth. */
function respell(glob: string): string {
  return glob.replace(/(?<![\\?*+@!])\((?=[^()]*\|)/g, "@(").replace(/^\*\*\.(?!.*\/)/, "**/*.");
}

async function namesFor(run: Run, target: PrettierTarget, isWanted: (path: string) => boolean) {
  const { kind, argument } = target;
  if (kind === "negation") return [];
  if (kind === "file" || kind === "other") return [argument];

  const files = target.files.filter(
    (file) =>
      isWanted(file) && !isLink(file) && !run.ask((invocation) => isIgnoreFile(invocation, file)),
  );
  if (files.length === 0) return [asUnmatched(target)];
  const names: string[] = [];
  // Prettier forgives unknown file types only in a folder.
  for (const file of files)
    if (kind === "glob" || !(await lacksParser(run, file))) names.push(asPathArgument(file));
  return names;
}

/** Finding nothing stays Prettier's error, but the target as typed could match more there. */
function asUnmatched({ kind, argument }: PrettierTarget): string {
  const literal = kind === "folder" ? `${argument}/*` : argument;
  return literal.replace(/[\\*?[\]{}()!|]/g, "\\$&");
}
