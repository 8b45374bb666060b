import { startHistory } from "test-support/history";
import { sandbox } from "./sandbox";

export { commit } from "test-support/history";

/** A sandbox whose files are committed on the branch `main`. */
export const committed = (files, options) => startHistory(sandbox(files, options));
