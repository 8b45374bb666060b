export type { Section } from "./arrange";
export { flatten, flattenFor } from "./flatten";
export { literalNames, type Pattern, type Piece } from "./pattern";
