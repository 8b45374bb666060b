import type { Setup, SetupCheck } from "@monoignore/adapter";
import { platform, type Invocation } from "@monoignore/core";
import { mergeRemarks } from "@monoignore/setup";
import { checkProjects, describeFault } from "./findings";
import { init } from "./init";
import { planRoutes } from "./plan";
import { review } from "./review-targets";
import { describeSupport } from "./support";
import { survey } from "./survey";

export const setup: Setup = { init, check, review };

async function check(invocation: Invocation): Promise<SetupCheck> {
  const surveyed = await survey(invocation);
  const { projects, doubtful, toolAt } = surveyed;
  const remarks = doubtful.map((project) => ({
    source: platform.relative(invocation.top.path, project.path),
    cause: describeFault(project),
  }));
  return {
    findings: checkProjects(projects, planRoutes(projects, invocation), toolAt, invocation),
    support: describeSupport(surveyed, invocation.cwd),
    unasked: mergeRemarks(remarks, (sources, cause) => `${sources}: ${cause}`),
  };
}
