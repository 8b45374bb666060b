import { isDeepStrictEqual } from "node:util";
import { realPath } from "../files";
import { Invocation } from "../invocation";
import { ancestors, platform } from "../platform";
import type { Changes } from "./changes";
import { compareVerdicts, type VerdictChange } from "./difference";
import { nameOf } from "./gather";
import { LINK_MODE } from "./listings";

export function ignoreFileNames({ settings }: Invocation): string[] {
  return [...(settings.gitignore ? [".gitignore"] : []), ...settings.toolFiles];
}

/** The files of these names whose contents may have changed, also by way of a link. */
export function changedFilesNamed(changes: Changes, isWanted: (name: string) => boolean): string[] {
  const links = changes
    .links()
    .filter((link) => isWanted(nameOf(link)) && changes.findBelow(realPath(link)));
  return [...new Set([...changes.named(isWanted), ...links])];
}

/** The same invocation, with these files as they were at the base. */
export function openEarlier(today: Invocation, changes: Changes, files: readonly string[]) {
  const texts = changes.readBefore(files);
  // Git does not follow a .gitignore that is a link.
  const isUnread = (file: string) =>
    nameOf(file) === ".gitignore" && changes.edited.get(file)?.mode === LINK_MODE;
  const earlier = new Map(
    files.map((file, at) => [file.normalize(), isUnread(file) ? null : (texts[at] ?? null)]),
  );
  // Git may spell a name in another Unicode form than the disk does.
  const overlay = (path: string) => earlier.get(path.normalize());
  return new Invocation({ ...today.options, overlay, onWarning: undefined });
}

/** What the edits to some files did to the verdicts below `scope`. Only their folders are walked. */
export function compareBelow(
  before: Invocation,
  after: Invocation,
  files: readonly string[],
  scope: string,
): VerdictChange[] {
  const [rootBefore, rootAfter] = [before, after].map(
    ({ home }) => home.tree.options.root.relative,
  );
  const folders = files.map((file) => platform.dirname(file));
  const isInside = (inner: string, outer: string) => platform.within(outer, inner) !== undefined;
  const isSetUpAlike =
    rootBefore === rootAfter && isDeepStrictEqual(before.settings, after.settings);
  if (!isSetUpAlike || folders.some((folder) => isInside(scope, folder)))
    return compareVerdicts(before, after, scope);

  const inScope = new Set(folders.filter((folder) => isInside(folder, scope)).sort());
  return [...inScope]
    .filter(
      (folder) =>
        !ancestors(folder, scope)
          .slice(1)
          .some((above) => inScope.has(above)),
    )
    .flatMap((folder) => compareVerdicts(before, after, folder));
}
