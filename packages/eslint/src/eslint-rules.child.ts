import { serveRuleProbe } from "@monoignore/adapter";
import { openEslint } from "./rule-dependences";

serveRuleProbe(openEslint);
