import { platform, type Rule } from "@monoignore/core";
import { isSkipped, isTaken, type Observation, type Survey } from "./observe";

/** An ignored file that a command takes, or a kept one that it skips. */
export interface WrongFile {
  readonly path: string;
  readonly rule: Rule | undefined;
  /** The command, as in `"format" in package.json`. */
  readonly label: string;
}

/**
 * Lists what the team's commands get wrong today, and counts the further ignored files that only an
 * editor or a typed command would take.
 */
export function findWrongFiles(surveys: readonly Survey[], hasCommands: boolean) {
  const wrong: (WrongFile & { config: string; survey: Survey })[] = [];
  const byHand = new Set<string>();
  for (const survey of surveys) {
    const { name, top, configs, observations } = survey;
    // Without any script, the formatter is presumably run at the root, or else beside each config.
    const hasRootConfig = configs.some((config) => platform.dirname(config) === top);
    const isRun = ({ team, directory }: Observation) =>
      hasCommands ? team?.kind === "plain" : directory === top || !hasRootConfig;
    for (const call of observations) {
      const folder = platform.relative(top, call.directory);
      const label = call.team?.label ?? `\`${name} .\`${folder && ` in ${folder}`}`;
      for (const fact of call.facts.filter((each) => isTaken(each) || isSkipped(each))) {
        if (isRun(call)) wrong.push({ ...fact, rule: fact.rule, label, survey });
        else if (isTaken(fact)) byHand.add(fact.path);
      }
    }
  }
  for (const { path } of wrong) byHand.delete(path);
  return { wrong, byHand: byHand.size };
}
