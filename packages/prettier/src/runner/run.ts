import { devNull } from "node:os";
import {
  asPathArgument,
  createAsker,
  describeIgnoredInput,
  describeNothingToDo,
  isOffLimits,
  requireNodePackage,
  runInThisProcess,
  standHookDown,
  surveyTarget,
  type Runner,
  type SurveyedTarget,
} from "@monoignore/adapter";
import { createNegationFilter, lstat, type Invocation } from "@monoignore/core";
import { isOn, readArguments } from "./arguments";
import { profile } from "../profile";
import { steer } from "./steer";

/** Prettier's globs pass over a folder with one of these in its name. */
const DEFEATS_GLOBS = /[\n\r\u2028\u2029]/;

export const run: Runner = async (args, host) => {
  const prettier = await requireNodePackage("prettier", 3, host.cwd);
  const parsed = await readArguments(prettier, args);
  const { flags, paths, values } = parsed;
  const isExperimental =
    isOn(parsed, "experimental-cli") || Boolean(process.env.PRETTIER_EXPERIMENTAL_CLI);
  const inputPath =
    values.get("file-info") ?? (paths.length === 0 ? values.get("stdin-filepath") : undefined);

  const isInformational = isOn(
    parsed,
    "h",
    "help",
    "v",
    "version",
    "support-info",
    "find-config-path",
  );
  const ask = createAsker(host, (configured) => ({
    ...configured,
    builtIn: configured.builtIn?.filter(
      (rule) => rule !== "node_modules/" || !isOn(parsed, "with-node-modules"),
    ),
  }));
  const guard = (path: string) => ask((invocation) => isOffLimits(invocation, path));
  const trySteering = () => (isExperimental ? undefined : steer(prettier, guard));

  if (isInformational) return runInThisProcess(prettier, args);
  // Steered all the same, in case a switch that is new to us has swallowed the only path.
  if (paths.length === 0 && !inputPath)
    return runInThisProcess(prettier, [...((await trySteering()) ?? []), ...args]);
  standHookDown(profile.name);
  if (isExperimental && isOn(parsed, "no-ignore")) return runInThisProcess(prettier, args);

  const invocation = ask((opened) => opened);
  const notify = (message: string) => values.get("log-level") !== "silent" && host.notify(message);
  const ownIgnoringOff = [
    "--with-node-modules",
    ...(values.has("ignore-path")
      ? []
      : [isExperimental ? "--no-ignore" : `--ignore-path=${devNull}`]),
  ];

  if (inputPath) {
    const reason = describeIgnoredInput(invocation, inputPath);
    if (!reason) return runInThisProcess(prettier, [...ownIgnoringOff, ...args]);
    if (values.has("file-info")) {
      host.print('{ "ignored": true, "inferredParser": null }\n');
    } else {
      host.echoInput();
      notify(reason);
    }
    return 0;
  }

  const surveyed = paths.map((path) => surveyTarget(invocation, respell(path)));
  const live = surveyed.filter((target) => !target.isSpent);
  const hasWork = live.some(({ target }) => target.kind !== "negation");
  const ignored = surveyed.find((target) => target.isSpent && target.ignored)?.ignored;
  if (!hasWork && ignored) notify(describeNothingToDo(invocation, ignored));

  // With no flag that says otherwise, Prettier prints each file, and an ignored one as it is.
  const printsFiles = !isOn(
    parsed,
    "w",
    "write",
    "c",
    "check",
    "l",
    "list-different",
    "debug-check",
  );
  const isEchoed = ({ target, ignored }: SurveyedTarget) =>
    printsFiles && ignored !== undefined && target.kind === "path" && target.entry.type === "file";
  const passed = surveyed.filter((target) => !target.isSpent || isEchoed(target));
  if (!hasWork && live.length < surveyed.length && !passed.some(isEchoed)) return 0;

  const steering = await trySteering();
  if (steering) {
    const unreachable = listFiles(invocation, live, (file) => DEFEATS_GLOBS.test(file));
    const targets = [...passed.map(({ argument }) => argument), ...unreachable];
    return runInThisProcess(prettier, [...targets, ...steering, "--ignore-unknown", ...flags]);
  }

  const targets = [...listFiles(invocation, live, () => true), ...unmatchedArguments(live)];
  if (targets.length === 0) return 0;
  return runInThisProcess(prettier, [...targets, ...ownIgnoringOff, "--ignore-unknown", ...flags]);
};

/** To Prettier an empty argument is `.`, and `(a|b)` in a glob is `@(a|b)`. */
function respell(path: string): string {
  if (path === "") return ".";
  return path.includes("|") && !lstat(path)
    ? path.replace(/(?<![\\?*+@!])\((?=[^()]*\|)/g, "@(")
    : path;
}

function listFiles(
  invocation: Invocation,
  live: readonly SurveyedTarget[],
  select: (file: string) => boolean,
) {
  const isWanted = createNegationFilter(
    invocation.cwd,
    live.map(({ target }) => target),
  );
  const files = new Set(live.flatMap((target) => target.files.filter(select)));
  return [...files].filter(isWanted).map(asPathArgument);
}

/** Paths that do not exist stay Prettier's error. A glob is never passed on: it could match more there. */
function unmatchedArguments(live: readonly SurveyedTarget[]): string[] {
  return live
    .filter(
      ({ target, files }) =>
        target.kind === "missing" || (target.kind === "glob" && files.length === 0),
    )
    .map(({ argument }) => argument.replace(/[\\*?[\]{}()!]/g, "\\$&"));
}
