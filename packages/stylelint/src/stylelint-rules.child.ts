import { serveConfigProbe } from "@monoignore/adapter";
import { openStylelint } from "./rule-dependences";

serveConfigProbe(openStylelint);
