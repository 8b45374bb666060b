export { addHook } from "./add-hook";
