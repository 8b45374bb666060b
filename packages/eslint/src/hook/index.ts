export { createConfigEntry } from "./hook";
