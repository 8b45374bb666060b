import { serveConfigProbe } from "@monoignore/adapter";
import { openEslint } from "./rule-dependences";

serveConfigProbe(openEslint);
