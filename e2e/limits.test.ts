import fs from "node:fs";
import { CLI, each, sandbox } from "./support/sandbox";

// The caps are far above what these take. They tell polynomial from exponential and steady from
// growing, and are no measure of speed.
const runCapped = (box, args, { heap = 400, ...options } = {}) =>
  box.node([`--max-old-space-size=${heap}`, CLI, ...args], { timeout: 60_000, ...options });

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("an ignore file of a gigabyte is refused unread", () => {
  const box = sandbox({ ".gitignore": "" });
  fs.truncateSync(`${box.top}/.gitignore`, 2 ** 30);
  expect(runCapped(box, ["ls"], { heap: 32 })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("larger than 10 MiB"),
  });
});

test.each([["ls"], ["export"], ["doctor"]])(
  "%s copes with 100,000 rules in one file",
  (command) => {
    const shapes = [
      (n) => `name${n}`,
      (n) => `*.e${n}`,
      (n) => `p${n}*`,
      (n) => `*_${n}_*`,
      (n) => `/d${n}/**/[ab].js`,
      (n) => `!k${n}*.js`,
    ];
    const rules = times(100_000, (index) => shapes[index % 6](index));
    const box = sandbox({
      ".prettierignore": rules.join("\n"),
      ...each([...times(2000, (index) => `d${index}/x/a.js`), "name6", "a.e99997"], ""),
    });
    const { status, stdout } = runCapped(box, [command, "--tool", "prettier"]);
    expect(status).toBe(0);
    if (command === "ls") expect(stdout.trim().split("\n")).toHaveLength(1 + 2000 - 333);
  },
);

test.each([
  ["stars", `${"*a".repeat(100)}b`, "a".repeat(250)],
  ["classes", `${"*[a]".repeat(100)}[b]`, "a".repeat(250)],
  ["globstars", `${"**/a/".repeat(100)}b`, `${"a/".repeat(500)}c`],
  ["one long line", "*a".repeat(4000), "a".repeat(250)],
  ["many segments", "a/".repeat(4000), `${"a/".repeat(500)}c`],
  ["open brackets", "[".repeat(8000), "a"],
  ["open POSIX classes", `${"[:".repeat(4000)}`, "a"],
  ["spaces", `a${" ".repeat(8000)}b`, "a"],
  ["backslashes", `a${"\\".repeat(8000)} `, "a"],
])("a pattern of %s ends", (_, pattern, path) => {
  const box = sandbox({ ".monoignore": pattern, [path]: "" });
  expect(runCapped(box, ["ls", "--tool", "prettier"]).stdout).toBe(`.monoignore\n${path}\n`);
  for (const command of [["explain", path], ["export"], ["doctor"]]) {
    const { stderr } = runCapped(box, [...command, "--tool", "prettier"]);
    expect(stderr.replace(/^monoignore: prettier \S+ can be used .*\n/, "")).toBe("");
  }
});

test("a tree as deep as a path can be overflows no stack, and a deeper one is an error", () => {
  const box = sandbox({ ".gitignore": "**/d/**/skip\n" });
  const bottom = "d/".repeat(Math.floor((4050 - box.top.length) / 2));
  box.write({ [`${bottom}keep`]: "", [`${bottom}skip`]: "" });
  expect(runCapped(box, ["ls", "d"]).stdout).toBe(`${bottom}keep\n`);
  for (const command of [
    ["explain", `${bottom}skip`],
    ["check-ignore", `${bottom}skip`],
    ["export", "--tool", "git"],
    ["doctor"],
  ]) {
    expect(runCapped(box, command)).toMatchObject({ status: 0, stderr: "" });
  }
  box.exec("mkdir", ["-p", "e/".repeat(100)], { cwd: bottom });
  expect(runCapped(box, ["ls", "d"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("name too long"),
  });
});

test("link loops do not hang", () => {
  const box = sandbox({ "a/up": { link: ".." }, one: { link: "two" }, two: { link: "one" } });
  expect(runCapped(box, ["ls", ".", "**/*", "one"]).stdout).toBe("a/up\none\ntwo\n");
});

test("a stream of millions of queries fits in a small heap", () => {
  const box = sandbox({ ".gitignore": "*.log\n" });
  const input = times(
    2_000_000,
    (index) => `some-long-folder-name-${index >> 2}/${index}.${index % 1000 ? "js" : "log"}\n`,
  ).join("");
  expect(
    runCapped(box, ["check-ignore", "--stdin"], { heap: 64, input }).stdout.trim().split("\n"),
  ).toHaveLength(2000);
});

test("a path on standard input is read up to 1 MiB, and refused beyond that", () => {
  const ask = (input) =>
    runCapped(sandbox({ ".gitignore": "*.log\n" }), ["check-ignore", "--stdin", "-q"], { input });
  expect(ask(`"${"\\303\\251".repeat(130_000)}.log"\n`).status).toBe(0);
  expect(ask(`${"a".repeat(2 ** 20)}.log\n`)).toMatchObject({
    status: 128,
    stderr: expect.stringContaining("longer than 1 MiB"),
  });
});
