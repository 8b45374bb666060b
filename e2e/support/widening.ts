import fs from "node:fs";
import { committed } from "./history";
import { each } from "./sandbox";

const WITNESSES = ["top.txt", "web/in.txt", "other/beside.txt"];

export const [ALL, WEB, NONE] = [WITNESSES, ["web/in.txt"], []];

/** Which of three unchanged files --since takes after an edit, in which undefined deletes. */
export function widenedBy(before, edit, { tool = "prettier", command = [], cwd = "." } = {}) {
  const box = committed({
    ".gitignore": "node_modules/\ndist/\n",
    ...each(WITNESSES, ""),
    ...before,
  });
  for (const [name, text] of Object.entries(edit))
    if (text === undefined) fs.rmSync(`${box.top}/${name}`);
  box.write(edit);
  const args =
    command.length > 0
      ? ["exec", "--tool", tool, "--", "printf", "%s\\n", ...command]
      : ["ls", "--tool", tool];
  const { status, stdout, stderr } = box.run(["--since", "HEAD", ...args], { cwd });
  if (status !== 0) throw new Error(stderr);
  const listed = stdout.split("\n").map((path) => (cwd === "." ? path : `${cwd}/${path}`));
  return { taken: WITNESSES.filter((name) => listed.includes(name)), stderr };
}
