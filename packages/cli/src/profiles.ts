import { profile as csharpier } from "@monoignore/csharpier/profile";
import { profile as eslint } from "@monoignore/eslint/profile";
import { profile as prettier } from "@monoignore/prettier/profile";

export const profiles = [prettier, eslint, csharpier];
