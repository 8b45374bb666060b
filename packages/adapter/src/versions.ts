/** What the runner does with one version of its formatter. */
export type Support =
  /** Tests have shown that the private parts which the runner uses fit this version. */
  | { readonly route: "tested" }
  /** The protected entries go to the formatter's own ignore flag. It protects the same files. */
  | { readonly route: "public" }
  /** `reason` is whole sentences that name the version, the oldest one and a way on. */
  | { readonly route: "refused"; readonly reason: string };

export interface Versions {
  /** The formatter's npm package. */
  readonly name: string;
  /** The oldest version that the runner serves, such as "2.0". */
  readonly oldest: string;
  readonly supportOf: (version: string) => Support;
}

interface VersionFacts {
  readonly name: string;
  readonly oldestMajor: number;
  readonly isTested: (version: string) => boolean;
  /**
   * What follows `exec --tool NAME` in the advice for an older version. `exec` hands over files of
   * every type, so this must name a glob, and it must write nothing.
   */
  readonly execArguments: string;
}

export function defineVersions(facts: VersionFacts): Versions {
  const { name, oldestMajor, isTested, execArguments } = facts;
  const oldest = `${oldestMajor}.0`;
  return {
    name,
    oldest,
    supportOf(version) {
      if (parseInt(version) >= oldestMajor)
        return { route: isTested(version) ? "tested" : "public" };
      const reason = `${name} ${version} is too old; ${oldest} or later is needed. To check files with it, use: monoignore exec --tool ${name} ${execArguments}`;
      return { route: "refused", reason };
    },
  };
}

/** Compares the major and minor numbers only. */
export function isOlder(version: string, than: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map((part) => parseInt(part));
  const [otherMajor = 0, otherMinor = 0] = than.split(".").map(Number);
  return major < otherMajor || (major === otherMajor && minor < otherMinor);
}
