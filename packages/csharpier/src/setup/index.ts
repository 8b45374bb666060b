import type { Setup } from "@monoignore/adapter";
import { evaluateProjects } from "../msbuild/evaluate";
import { findCandidates } from "../msbuild/projects";
import { findUnrouted } from "./findings";
import { init } from "./init";

export const setup: Setup = {
  init,
  async check(invocation) {
    return findUnrouted(await evaluateProjects(findCandidates(invocation)), invocation.top.path);
  },
};
