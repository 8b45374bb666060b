import { isFile } from "./files";
import { loadFindUp } from "./lazy";
import { platform, withSlash } from "./platform";

interface Search {
  /** Passes over the files that it rejects. */
  readonly accept?: (file: string) => boolean;
  /** The highest folder to look in. By default, the file system's root. */
  readonly last?: string;
}

/**
 * The nearest file at one of these places, which are relative to `start` and to each folder above
 * it. Code that computes verdicts uses `ancestors` instead, since loading find-up would slow a
 * single query down.
 */
export function findFileUp(
  places: string | readonly string[],
  start: string,
  { accept = () => true, last }: Search = {},
): string | undefined {
  const findUp = loadFindUp();
  const look = (folder: string) => {
    const directory = platform.toSlashes(folder);
    const files = [places].flat().map((place) => withSlash(directory) + place);
    return (
      files.find((file) => isFile(file) && accept(file)) ??
      (directory === last ? findUp.stop : undefined)
    );
  };
  const found = findUp.sync(look, { cwd: start });
  return found && platform.toSlashes(found);
}
