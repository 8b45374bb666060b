import { sandbox } from "./sandbox";

export function commit(box, options = {}) {
  box.git(["add", "-A"], options);
  box.git(["commit", "-q", "--allow-empty", "-m", "change"], options);
}

/** A sandbox whose files are committed on the branch `main`. */
export function committed(files, options) {
  const box = sandbox(files, options);
  box.git(["symbolic-ref", "HEAD", "refs/heads/main"]);
  commit(box);
  return box;
}
