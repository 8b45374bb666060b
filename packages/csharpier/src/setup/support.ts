import { listSome } from "@monoignore/setup";
import { isTooOld, isUnknown } from "../versions";
import type { Survey } from "./survey";

/** Says what the tool's version gets, and each version of the package. */
export function describeSupport({ projects, toolAt }: Survey, cwd: string): string[] {
  const tool = toolAt(cwd);
  const versions = new Set(projects.flatMap(({ version }) => version ?? []));
  const served = [...versions].filter((version) => !isTooOld(version));
  const lines = [];
  if ("version" in tool) {
    const limit = isUnknown(tool.version) ? ", with the commands and options of 1.4 only" : "";
    lines.push(`${tool.version} gets the runner and the editor launcher${limit}`);
  } else if (tool.message.includes("too old")) {
    lines.push(`gets no runner: ${tool.message}`);
  }
  if (served.length > 0) {
    const verb = served.length > 1 ? "get" : "gets";
    lines.push(`${listSome(served)} in CSharpier.MsBuild ${verb} the verdicts in a routed build`);
  }
  return lines;
}
