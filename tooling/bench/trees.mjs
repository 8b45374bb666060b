// The trees that speed is judged on. They are the same on every run.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function createWords(seed) {
  const pick = (letters) => letters[(seed = (seed * 48271) % 2147483647) % letters.length];
  return (syllables = 3) => times(syllables, () => pick("bcdfgklmnprvz") + pick("aeiou")).join("");
}

/** Shaped like the templates that .NET and Node repositories start from; the shares add up to 60. */
export function rootRules(count) {
  const word = createWords(1);
  const shapes = [
    [24, () => `*.${word()}`],
    [12, () => `${word()}/`],
    [6, () => `${word()}.${word().slice(0, 3)}`],
    [5, () => `[Xx]${word()}/`],
    [4, () => `${word()}*.${word().slice(0, 3)}`],
    [2, () => `*_${word()}.*`],
    [3, () => `**/${word()}/${word()}/*`],
    [2, () => `/${word()}/**/*.${word().slice(0, 3)}`],
    [2, () => `!${word()}.${word().slice(0, 3)}`],
  ].flatMap(([share, shape]) => times(share, () => shape));
  const rules = times(count, (index) => shapes[(index * 7) % shapes.length]());
  return ["node_modules/", "*.log", ...rules, "!keep.log", ""].join("\n");
}

const ENDINGS = ["ts", "ts", "ts", "tsx", "tsx", "js", "test.ts", "d.ts", "gen.ts", "min.js"];
const SOURCE = "export {};\n";

/** Each package has 200 source files and, for each unit of `junk`, 200 files in ignored folders. */
export function makeMonorepo(top, { packages, junk = 1, hasIgnoreFiles = true }) {
  const word = createWords(2);
  const writeRules = (file, text) => hasIgnoreFiles && write(file, text);
  writeRules(`${top}/.gitignore`, rootRules(300));
  writeRules(`${top}/.prettierignore`, "*.min.js\npackages/pkg-7/**\n**/__snapshots__/\n");
  write(`${top}/package.json`, '{\n  "private": true\n}\n');
  write(`${top}/pnpm-workspace.yaml`, "packages:\n  - packages/*\n");

  for (let number = 0; number < packages; number++) {
    const folder = `${top}/packages/pkg-${number}`;
    write(`${folder}/package.json`, `{\n  "name": "pkg-${number}"\n}\n`);
    writeRules(
      `${folder}/.gitignore`,
      "/dist\ncoverage/\n*.tsbuildinfo\n.env*\n!.env.example\nsrc/**/*.gen.ts\n",
    );
    if (number % 5 === 0)
      writeRules(`${folder}/.prettierignore`, "src/area-1/part-1/\n*.d.ts\n!public-0.d.ts\n");
    for (let part = 0; part < 20; part++) {
      ENDINGS.forEach((ending, index) => {
        const name = `${ending === "d.ts" ? "public" : word()}-${part * (index + 1)}.${ending}`;
        write(`${folder}/src/area-${Math.floor(part / 5)}/part-${part % 5}/${name}`, SOURCE);
      });
    }
    for (let index = 0; index < 100 * junk; index++) {
      const [group, file] = [Math.floor(index / 10), index % 10];
      write(`${folder}/dist/chunk-${group}/out-${file}.js`, SOURCE);
      write(
        `${folder}/node_modules/dep-${group}/${file ? `lib-${file}.js` : ".gitignore"}`,
        file ? SOURCE : "*.js\n",
      );
    }
  }
  execFileSync("git", ["init", "-q", top]);
}

/** 50 projects of 40 formatted classes, each with an ignore file and with files that it ignores. */
export function makeSolution(top, { methods }) {
  const method = (index) =>
    `    public int Pick${index}(int a, int b)\n    {\n        return a > b ? a + ${index} : b;\n    }\n`;
  const source = (name) => `public class ${name}\n{\n${times(methods, method).join("\n")}}\n`;
  write(`${top}/.gitignore`, "bin/\nobj/\n");
  for (let number = 0; number < 50; number++) {
    const folder = `${top}/src/Project${number}`;
    write(`${folder}/.csharpierignore`, "Generated/\n*.Form.cs\n");
    for (let index = 0; index < 40; index++)
      write(`${folder}/Area${index % 4}/Class${index}.cs`, source(`Class${index}`));
    for (const skipped of ["Generated/Api.cs", "Area0/Main.Form.cs", "obj/Info.cs"])
      write(`${folder}/${skipped}`, "class  Skipped { }\n");
  }
  execFileSync("git", ["init", "-q", top]);
}
