// A run that starts inside a subproject sets aside some of the rules that ignore the subproject as
// a whole. This file finds those rules. `Subproject.setsAside` says which of them give way.

import { toComparable } from "../git/repository";
import type { Rule } from "../pattern/rule";
import { GLOBSTAR, isLiteral, matchesEveryName } from "../pattern/segment";
import { matchAll, remaindersOf, type Layer, type Remainder, type Stack } from "../pattern/stack";
import type { Directory, Subproject } from "./directory";

/**
 * Returns `parent` as it is seen on the way to these subprojects, which lie at or below its
 * subfolder `name`: the rules that would stop the way at that subfolder are set aside.
 */
export function clearWayTo(
  subprojects: readonly Subproject[],
  parent: Directory,
  name: string,
): Directory {
  const folder = `${parent.relative}${name}/`;
  const givesWay = (rule: Rule, isNamed: boolean) =>
    !rule.negated &&
    subprojects.some((each) => each.setsAside(rule, isNamed && each.relative === folder));
  const clear = (stack: Stack) =>
    stack.map((layer) => {
      const matches = matchAll([layer], toComparable(name, parent.repository), true);
      return setAside(
        layer,
        matches.filter((rule) => givesWay(rule, isLiteral(rule.segments.at(-1)!))),
      );
    });
  const { builtIn, git, tool, exclusion, personalExclusion } = parent;
  const ifInForce = (rule: Rule | undefined) => (rule && !givesWay(rule, false) ? rule : undefined);
  return {
    ...parent,
    builtIn: clear(builtIn),
    git: clear(git),
    tool: clear(tool),
    exclusion: ifInForce(exclusion),
    personalExclusion: ifInForce(personalExclusion),
  };
}

/**
 * Sets aside the rules that exclude everything inside a subproject. `inside` is the stack that the
 * subproject's folder inherits, and `above` is that of its parent.
 */
export function clearInside(subproject: Subproject, inside: Stack, above: Stack): Stack {
  // A rule that already excludes everything in the parent does not name this folder.
  const inherited = new Set(above.flatMap(findSweepingRules).map(({ rule }) => rule));
  const namesFolder = ({ rule, segments }: Remainder) => {
    const folderName = rule.segments.at(-segments.length - 1);
    return folderName !== undefined && isLiteral(folderName) && !inherited.has(rule);
  };
  return inside.map((layer) =>
    setAside(
      layer,
      findSweepingRules(layer)
        .filter((sweeping) => subproject.setsAside(sweeping.rule, namesFolder(sweeping)))
        .map(({ rule }) => rule),
    ),
  );
}

/** Returns a rule that excludes this folder, a folder above it, or everything inside it. */
export function findWholeFolderRule({ exclusion, builtIn, git, tool }: Directory) {
  return (
    exclusion ?? [...tool, ...git, ...builtIn].flatMap((layer) => findSweepingRules(layer))[0]?.rule
  );
}

/**
 * Returns the rules in force that exclude everything in the layer's directory, such as `src/**`
 * inside `src`. Such a rule does not count if a later `!` rule re-includes every folder, because
 * that pair is the start of a list of allowed file names.
 */
function findSweepingRules(layer: Layer): Remainder[] {
  const sweeping = remaindersOf(layer).filter(({ segments }) => {
    const named = segments.filter((segment) => segment !== GLOBSTAR);
    return named.length === 1 && matchesEveryName(named[0]!);
  });
  const allowListLine = sweeping.findLast(({ rule }) => rule.negated)?.rule.line ?? 0;
  return sweeping.filter(
    ({ rule }) => !rule.directoryOnly && rule.line > allowListLine && !layer.setAside?.has(rule),
  );
}

function setAside(layer: Layer, rules: readonly Rule[]): Layer {
  if (rules.length === 0) return layer;
  return { ...layer, setAside: new Set([...(layer.setAside ?? []), ...rules]) };
}
