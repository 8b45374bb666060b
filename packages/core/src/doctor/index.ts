export { checkRules } from "./check-rules";
export type { Finding, Rewrite } from "./finding";
export { entriesInside } from "./ignored-folders";
export { findNotes } from "./notes";
