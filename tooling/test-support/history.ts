export function commit(box, options = {}) {
  box.git(["add", "-A"], options);
  box.git(["commit", "-q", "--allow-empty", "-m", "change"], options);
}

/** Commits a scratch repository's files on the branch `main`. */
export function startHistory(box) {
  box.git(["symbolic-ref", "HEAD", "refs/heads/main"]);
  commit(box);
  return box;
}
