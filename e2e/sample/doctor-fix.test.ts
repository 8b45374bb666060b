import fs from "node:fs";
import { committed } from "../support/history";
import { CLI, exitOf, sandbox } from "../support/sandbox";

test.each([
  ["./dist\n", "/dist\n"],
  ["a\\b\\\n", "a/b/\n"],
  ["!./later.js\n", "!/later.js\n"],
  ["# ./x\n./x\nkept\n./x", "# ./x\n/x\nkept\n/x"],
])("rewrites %j as %j, after which there is nothing to find", (before, after) => {
  const box = sandbox({ ".prettierignore": before, "app/[id]/page.js": "" });
  expect(box.run(["doctor", "--fix"]).status).toBe(0);
  expect(box.read(".prettierignore")).toBe(after);
  expect(box.run(["doctor", "--fix"]).stdout).toBe("No findings.\n");
});

test.each(["*.{a,b}\n", "a\\b\n", "a # b\n", " a\n", "GEN\n", "out/\n!out/a.js\n"])(
  "leaves %j, which can match a path as it is written",
  (text) => {
    const box = sandbox({ ".prettierignore": text, "gen/a.js": "" });
    expect(box.run(["doctor", "--fix"]).status).toBe(1);
    expect(box.read(".prettierignore")).toBe(text);
  },
);

test("prints the difference that diff then shows, and under --dry-run writes nothing", () => {
  const box = sandbox({ ".prettierignore": "./dist\n", "dist/a.js": "", "dist/b.js": "" });
  box.git(["add", "-A"]);
  box.git(["commit", "-qm", "start"]);
  const dry = box.run(["doctor", "--fix", "--dry-run"]);
  expect([dry.status, box.read(".prettierignore")]).toEqual([1, "./dist\n"]);

  const { stdout } = box.run(["doctor", "--fix"]);
  const difference = box.run(["diff"]).stdout;
  expect(difference).toMatch(/^dist\/ \(2 files\): now ignored for prettier/);
  expect(stdout).toBe(
    `.prettierignore:1: rewrote \`./dist\` as \`/dist\`\n${difference}No findings.\n`,
  );
  expect(dry.stdout).toContain(`would rewrite \`./dist\` as \`/dist\`\n${difference}`);
});

test.each([
  ["from the top", "*.gen.js\n!./a.gen.js\n", { "a.gen.js": "" }],
  [
    "only from inside a subproject",
    "old/\n*.gen.js\n!./old/a.gen.js\n",
    { "old/.monoignore": "", "old/a.gen.js": "" },
  ],
])(
  "shows and withholds a rewrite that exposes a file %s, and applies the rest",
  (_, text, files) => {
    const box = sandbox({ ".monoignore": `${text}./dist\n`, ...files });
    expect(box.run(["doctor", "--fix", "--tool", "eslint"])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/did not rewrite .* would expose \S*a\.gen\.js/),
    });
    expect(box.read(".monoignore")).toBe(`${text}/dist\n`);
  },
);

test("edits a linked file once, through the link, and nothing outside the top", () => {
  const box = sandbox({
    ".gitignore": "./a\n",
    ".prettierignore": { link: ".gitignore" },
    "../outside": "./x\n",
    ".eslintignore": { link: "../outside" },
  });
  expect(box.run(["doctor", "--fix"]).status).toBe(1);
  expect([box.read(".gitignore"), box.read("../outside")]).toEqual(["/a\n", "./x\n"]);
  expect(fs.readlinkSync(`${box.top}/.prettierignore`)).toBe(".gitignore");
});

test("does not replace a read-only file", () => {
  const box = sandbox({ ".prettierignore": "./x\n" });
  fs.chmodSync(`${box.top}/.prettierignore`, 0o444);
  // Root writes to any file, unless it gives up that right.
  const asUser = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [];
  const [program, ...args] = [...asUser, process.execPath, CLI, "doctor", "--fix"];
  expect(box.watch([".prettierignore"], () => box.exec(program, args))).toMatchObject({
    status: 2,
    changed: [],
  });
});

test("writes no file if one of them cannot be written", () => {
  const names = ["a", "b", "c"].map((folder) => `${folder}/.prettierignore`);
  const box = sandbox(Object.fromEntries(names.map((name) => [name, "./x\n"])));
  // The sixth write is to the second file, and root could write to a read-only one.
  const env = { BREAK_AT: "6", BREAK_HOW: "full disk", BREAK_MARK: `${box.temp}/mark` };
  const run = () =>
    box.node(["-r", `${__dirname}/../support/break-write.cjs`, CLI, "doctor", "--fix"], { env });
  expect(box.watch(names, run)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(
      /cannot write .*b\/.prettierignore: no space.*Every file is as it was\n$/,
    ),
    changed: [],
  });
});

test.each([
  [["doctor"], 1],
  [["doctor", "--json"], 1],
  [["check-ignore", "-v", "-n", "a.js"], 1],
  [["diff", "--exit-code"], 1],
  [["check-ignore", "--stdin", "-v", "-n"], 1],
])("%j into a closed pipe still exits with %i", async (args, code) => {
  const box = committed({ ".prettierignore": "a.js\n", "a.js": "" });
  box.write({ ".prettierignore": "./a.js\n" });
  const child = box.start([CLI, ...args]);
  child.stdout.destroy();
  child.stdin.on("error", () => {}).write("a.js\n");
  expect(await exitOf(child)).toEqual({ code, signal: null });
});
