import fs from "node:fs";
import fc from "fast-check";
import { check } from "test-support/random";
import { CLI, each, ESLINT_PLAIN, sandbox, UGLY } from "./support/sandbox";

const SOURCES = ["a.js", "b.ts", "p/c.js", "p/d.ts"];
const OPTIONS = { semi: false, overrides: [{ files: "*.ts", options: { tabWidth: 8 } }] };
const JSON_TEXT = `${JSON.stringify(OPTIONS, null, 2)}\n`;

const configIn = (folder) =>
  fc
    .constantFrom(
      { ".prettierrc": "semi: false\nprintWidth: .inf\n", "package.json": "{}\n" },
      { ".prettierrc.json": JSON_TEXT },
      { ".prettierrc.toml": "singleQuote = true\n" },
      { "package.json": JSON.stringify({ prettier: OPTIONS }) },
      { "prettier.config.mjs": `export default ${JSON_TEXT}` },
    )
    .map((files) => Object.entries(files).map(([name, text]) => [folder + name, text]));

const rules = fc.constantFrom("./gen\n", "# output\n./gen/\n");

const project = fc.record({
  configs: fc.tuple(configIn(""), configIn("p/")).map((all) => Object.fromEntries(all.flat())),
  ignoreFiles: fc.record({ ".prettierignore": rules, "p/.monoignore": rules }),
  hasEslint: fc.boolean(),
  isHardLinked: fc.boolean(),
  firstFault: fc.nat(),
});

const FAULTS = ["full disk", "SIGINT", "SIGKILL"];

const ASK = `
  const { resolveConfig } = require("prettier");
  Promise.all(process.argv.slice(1).map((file) => resolveConfig(file))).then(console.log);`;

function build({ configs, ignoreFiles, hasEslint, isHardLinked }) {
  const eslint = hasEslint ? { "eslint.config.mjs": ESLINT_PLAIN } : {};
  const box = sandbox({ ...each(SOURCES, UGLY), ...configs, ...ignoreFiles, ...eslint });
  for (const [index, name] of Object.keys({ ...configs, ...ignoreFiles }).entries())
    if (isHardLinked && !name.includes("rc"))
      fs.linkSync(`${box.top}/${name}`, `${box.temp}/${index}`);
  return box;
}

const snapshot = (box) =>
  box
    .git(["ls-files", "-o"])
    .trim()
    .split("\n")
    .map((name) => [name, box.read(name)]);

test.each([[["init"]], [["doctor", "--fix"]]])(
  "%j, broken at each of its writes, leaves every file as it was or a state that the next run completes",
  (args) => {
    check(2, project, (scenario) => {
      const pristine = build(scenario);
      const [files, options] = [snapshot(pristine), pristine.node(["-e", ASK, ...SOURCES])];
      expect(options.stdout).toMatch(/semi|singleQuote/);

      for (let write = 1; ; write++) {
        const box = build(scenario);
        const fault = FAULTS[(scenario.firstFault + write) % FAULTS.length];
        const mark = `${box.temp}/broken`;
        const env = { BREAK_AT: String(write), BREAK_HOW: fault, BREAK_MARK: mark };
        const { status } = box.node(["-r", `${__dirname}/support/break-write.cjs`, CLI, ...args], {
          env,
        });
        const isBroken = fs.existsSync(mark);
        // Only a kill leaves no time to take the edits back.
        if (isBroken && fault !== "SIGKILL")
          expect([write, fault, snapshot(box)]).toEqual([write, fault, files]);
        else expect(box.node(["-e", ASK, ...SOURCES])).toEqual(options);
        expect(status === 0).toBe(!isBroken);
        if (isBroken && fault === "SIGKILL") {
          const unbroken = build(scenario);
          expect([box, unbroken].map((each) => each.run(args).status)).toEqual([0, 0]);
          expect(snapshot(box)).toEqual(snapshot(unbroken));
        }
        if (isBroken) continue;
        expect(snapshot(box)).not.toEqual(files);
        expect(write).toBeGreaterThan(2);
        break;
      }
    });
  },
  1_200_000,
);
