import type { Setup } from "@monoignore/adapter";
import { evaluateProjects } from "../msbuild/evaluate";
import { findCandidates } from "../msbuild/projects";
import { findUnrouted } from "./findings";
import { init } from "./init";

export const setup: Setup = {
  init,
  async check(invocation) {
    const projects = await evaluateProjects(findCandidates(invocation));
    return { findings: findUnrouted(projects, invocation.top.path) };
  },
};
