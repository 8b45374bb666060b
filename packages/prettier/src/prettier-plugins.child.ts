import { serveConfigProbe } from "@monoignore/adapter";
import { openPrettier } from "./plugin-dependences";

serveConfigProbe(openPrettier);
