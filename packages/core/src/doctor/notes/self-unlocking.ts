import { Invocation } from "../../invocation";
import { describeRule } from "../../pattern/rule";
import { platform } from "../../platform";
import { findingAt, type Finding } from "../finding";
import { ANY_FILE, findUnlockedRoots } from "../unlocked-roots";

/** Excluded folders that are formatted as soon as an editor or a commit hook changes into them. */
export function noteSelfUnlocking(fromTop: Invocation): Finding[] {
  // A `subprojects` list already says which folders may be unlocked.
  if (Array.isArray(fromTop.settings.subprojects)) return [];
  return findUnlockedRoots(fromTop).map((cwd) => {
    const rule = fromTop.verdict(`${cwd}/${ANY_FILE}`, false)!;
    const { reason } = new Invocation({ ...fromTop.options, cwd, root: undefined }).home.tree
      .options.root;
    const folder = `${platform.relative(fromTop.top.path, cwd)}/`;
    const problem = `${describeRule(rule)} excludes ${folder}, but ${reason}, so a run that starts inside it formats it, as editors and lint-staged may`;
    const advice =
      "If that is not meant, list the real subprojects in the `subprojects` setting, or set it to `none`";
    return findingAt(rule, "unlocks-itself", `${problem}. ${advice}`);
  });
}
