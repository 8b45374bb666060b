import type { Invocation } from "../../invocation";
import type { Finding } from "../finding";
import { seenFromTop } from "../unlocked-roots";
import { noteNestedRepositories } from "./nested-repositories";
import { noteSelfUnlocking } from "./self-unlocking";
import { noteTrackedFiles } from "./tracked-files";

/** What works as designed for one tool, but surprises people. */
export function findNotes(invocation: Invocation): Finding[] {
  const fromTop = seenFromTop(invocation);
  return [noteTrackedFiles, noteNestedRepositories, noteSelfUnlocking].flatMap((find) =>
    find(fromTop),
  );
}
