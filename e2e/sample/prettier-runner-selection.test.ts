import { COMMAND_LINES } from "../support/prettier";
import { each, sandbox, UGLY } from "../support/sandbox";

const SOURCES = ["a/changed.js", "a/same.js", "b/same.js", "far/deep/same.js", "far/same.css"];

/** Notes each folder that the process lists. */
const SPY = `
const fs = require("node:fs");
for (const [owner, name] of [[fs, "readdir"], [fs, "readdirSync"], [fs.promises, "readdir"]]) {
  const list = owner[name];
  owner[name] = (path, ...rest) => {
    fs.appendFileSync(process.env.HOME + "/listed", path + "\\n");
    return list(path, ...rest);
  };
}
`;

describe.each(COMMAND_LINES)("--since with $name", (line) => {
  function setUp() {
    const box = sandbox(
      { ...each(SOURCES, UGLY), "a/.prettierrc": "semi:   false\n", "~/spy.cjs": SPY },
      { packages: line.packages },
    );
    box.git(["add", "."]);
    box.git(["commit", "-m", "start"]);
    box.write({ "a/changed.js": `${UGLY}\n`, "b/new.unknown": "?" });
    const env = { ...line.env, NODE_OPTIONS: `--require ${box.home}/spy.cjs` };
    const run = (...args) =>
      box.watch([...SOURCES, "a/.prettierrc"], () =>
        box.run(["--since", "HEAD", "prettier", ...line.flags, "--write", ...args], { env }),
      );
    return { box, run };
  }

  test("only a changed file is formatted, by its unchanged config, and no other folder is listed", () => {
    const { box, run } = setUp();
    expect(run(".", "**/*.js", "far", "b")).toMatchObject({
      status: 0,
      stderr: "",
      changed: ["a/changed.js"],
    });
    expect(box.read("a/changed.js")).toBe("export const a = 1\n");
    expect(box.read("~/listed")).toContain(`${box.top}/a`);
    expect(box.read("~/listed")).not.toContain(`${box.top}/far`);
  });

  test("a target with nothing to format is no error, but a mistyped one is", () => {
    const { run } = setUp();
    expect(run("b", "**/*.css")).toMatchObject({ status: 0, changed: [] });
    expect(run("nope/*.js").stderr).toContain("No files matching");
  });
});
