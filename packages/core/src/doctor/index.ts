export { examine } from "./examine";
export type { Finding } from "./finding";
export { entriesInside } from "./ignored-folders";
