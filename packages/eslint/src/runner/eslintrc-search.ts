import { createRequire } from "node:module";
import { cannotDrive, type Listing, type NodePackage } from "@monoignore/adapter";
import { ancestors, platform } from "@monoignore/core";

interface Enumerator {
  _isIgnoredFile?: (this: Enumerator, path: string, options: object) => boolean;
}

/**
 * Hides entries from the search of eslintrc mode, where no list of patterns is exact and quick.
 * Only that search knows which files of a folder count, so the kept ones cannot be named instead.
 * The mode ended with ESLint 9, and this private method is the same in all its releases since 8.0.
 */
export function hideFromSearch(eslint: NodePackage, listing: Listing): void {
  const { FileEnumerator } = createRequire(eslint.bin)(
    `${eslint.directory}/lib/unsupported-api.js`,
  ) as { FileEnumerator?: { prototype: Enumerator } };
  const isIgnored = FileEnumerator?.prototype._isIgnoredFile;
  if (!isIgnored) throw cannotDrive(eslint, "its search is not laid out as expected");

  const hidden = new Set(listing.hidden.map((path) => platform.resolve(path)));
  FileEnumerator.prototype._isIgnoredFile = function (path, options) {
    const isHidden = ancestors(platform.resolve(path)).some((each) => hidden.has(each));
    return isHidden || isIgnored.call(this, path, options);
  };
}
