import type { Edit } from "@monoignore/adapter";
import { isFile, platform, type Invocation } from "@monoignore/core";
import { findWriteObstacle } from "@monoignore/setup";
import type { Project } from "../msbuild/evaluate";
import { isTooOld } from "../versions";
import {
  chooseSharedFile,
  hasImport,
  importOfRoute,
  listOpenImports,
  planImport,
  planRouteFile,
  routeFileIn,
} from "./edits";
import { findInstallation } from "./installation";

export interface RoutePlan {
  readonly edits: readonly Edit[];
  /** The projects whose builds will go through monoignore after these edits. */
  readonly served: readonly Project[];
  /** What keeps init from routing a project, and the way on. */
  readonly obstacles: ReadonlyMap<Project, string>;
}

/** Plans the edits that route every build which monoignore can serve, and no other. */
export function planRoutes(projects: readonly Project[], invocation: Invocation): RoutePlan {
  const top = invocation.top.path;
  const old = projects.filter(({ version }) => isTooOld(version));
  const current = projects.filter((project) => !old.includes(project));
  const unrouted = current.filter(({ route }) => route !== "monoignore");

  const route = current.length > 0 ? planRoute(invocation) : [];
  if (typeof route === "string")
    return { edits: [], served: [], obstacles: new Map(unrouted.map((each) => [each, route])) };

  const edits = new Map<string, Edit>();
  const obstacles = new Map<Project, string>();
  const wire = (project: Project, file: string) => {
    const sparesOld = old.some(({ path }) => platform.within(platform.dirname(file), path));
    if (edits.has(file) || hasImport(file, sparesOld)) return;
    const edit = planSharedFile(file, sparesOld, invocation);
    if (typeof edit === "string") obstacles.set(project, edit);
    else edits.set(file, edit);
  };
  for (const project of unrouted) wire(project, chooseSharedFile(project, top));
  // An import that reaches an old package fails that project's build.
  for (const project of old) for (const file of listOpenImports(project, top)) wire(project, file);

  const served = unrouted.filter((project) => {
    const file = chooseSharedFile(project, top);
    return edits.has(file) || (!isFile(routeFileIn(top)) && hasImport(file));
  });
  return { edits: [...route, ...edits.values()], served, obstacles };
}

/** The edit of monoignore.targets, or why there will be no such file to import. */
function planRoute(invocation: Invocation): Edit[] | string {
  const { cwd, top } = invocation;
  const path = routeFileIn(top.path);
  const installation = findInstallation(cwd, top.path);
  const obstacle = findWriteObstacle(path, invocation);
  if (installation && !obstacle) return planRouteFile(top.path, installation);
  if (isFile(path)) return [];
  return obstacle
    ? `init cannot write monoignore.targets, since ${obstacle}. Change that, and run init again`
    : "A build could not start monoignore, which is not in a tool manifest, in node_modules or on PATH. Install it, and run init again";
}

/** The edit, or what to do by hand. */
function planSharedFile(file: string, sparesOld: boolean, invocation: Invocation): Edit | string {
  const top = invocation.top.path;
  const obstacle = findWriteObstacle(file, invocation);
  const edit = obstacle ? undefined : planImport(file, top, sparesOld);
  if (edit) return edit;
  const reason = obstacle ? `, since ${obstacle}` : "";
  const action = hasImport(file) ? "Change its import to" : "Add";
  return `${platform.relative(top, file)} needs an edit by hand${reason}. ${action}: ${importOfRoute(file, top, sparesOld)}`;
}
