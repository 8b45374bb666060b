import type { RuleLocation } from "../types";

export interface Finding {
  readonly code: string;
  readonly source: string;
  readonly line: number;
  readonly message: string;
}

export function findingAt({ source, line }: RuleLocation, code: string, message: string): Finding {
  return { code, source, line, message };
}
