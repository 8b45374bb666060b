export { addHook } from "./hook";
