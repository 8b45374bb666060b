export { flatten } from "./flatten";
