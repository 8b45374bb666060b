import { requireNodePackage } from "@monoignore/adapter";

/** The user's Stylelint, if it is one on which the runner's use of its private parts is tested. */
export const requireStylelint = (cwd: string) => requireNodePackage("stylelint", 16, cwd, 18);
