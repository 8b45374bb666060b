import fs from "node:fs";
import { readdirOnly } from "@monoignore/adapter";
import { MonoignoreError, platform, tryStat } from "@monoignore/core";
import type { CommandLine } from "./arguments";
import type { Internals } from "./internals";

/** Gets the absolute path of a folder, with a final `/`, or of a link. */
export type MayEnter = (path: string) => boolean;

export const WITHOUT_NODE_MODULES = "!**/node_modules/**";

/** Reads targets as Stylelint does, with its own globber. */
export class Globber {
  /** What relative targets start from. */
  readonly base: string;
  private readonly internals: Internals;
  private readonly options: CommandLine["globOptions"];

  constructor(internals: Internals, options: CommandLine["globOptions"], cwd: string) {
    this.internals = internals;
    this.options = options;
    this.base = platform.resolve(cwd, typeof options?.cwd === "string" ? options.cwd : ".");
  }

  /** The absolute paths that the targets match. A name that exists is no glob. */
  async expand(targets: readonly string[], mayEnter?: MayEnter): Promise<string[]> {
    const { glob, escapePath } = this.internals;
    const patterns = targets.map((target) =>
      this.exists(target) ? escapePath(target.replaceAll("\\", "/")) : target,
    );
    const found = await glob(patterns, {
      ...this.options,
      cwd: this.base,
      absolute: true,
      ...(mayEnter && { fs: { ...fs, readdir: readdirOnly(mayEnter) } }),
    });
    return [...new Set(found.map((file) => platform.resolve(file)))].sort();
  }

  exists(target: string): boolean {
    return tryStat(platform.resolve(this.base, target)) !== undefined;
  }

  /** A target for exactly this file. Stylelint globs even a name, and may misread an odd one. */
  async spell(file: string): Promise<string> {
    const relative = platform.relative(this.base, file);
    const name = platform.isAbsolute(relative) ? relative : `./${relative}`;
    const odd = /[^\p{L}\p{N} ./:_-]/gu;
    if (!this.options && name.search(odd) < 0) return name;
    for (const target of [name, name.replace(odd, "?")]) {
      const found = await this.expand([target]);
      if (found.length === 1 && found[0] === file) return target;
    }
    throw new MonoignoreError(
      `stylelint cannot be told to take ${relative} and no other file. Rename it, or add it to an ignore file.`,
    );
  }
}
