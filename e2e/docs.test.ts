import fs from "node:fs";
import path from "node:path";
import { blocksOf, exampleWith, PAGES, readPage } from "./support/docs";
import { REPO } from "./support/sandbox";

const transcripts = PAGES.flatMap((page) =>
  blocksOf(page)
    .filter(({ language }) => language === "console")
    .map(({ text }) => [page, text.split("\n")[0], text]),
);

test.each(transcripts)("%s shows the real output of %s", (page, _first, transcript) => {
  const script = [...transcript.matchAll(/^\$ (.*)$/gm)].map(
    ([line, command]) => `cat <<'END'\n${line}\nEND\n${command} 2>&1`,
  );
  expect(exampleWith(page).exec("sh", ["-c", script.join("\n")]).stdout).toBe(transcript);
});

test("the configs that the docs show protect files, and keep their own options", () => {
  const box = exampleWith("README.md", "docs/integrations.md");
  box.write({
    "packages/web/src/app.js": 'f( "a" );\n',
    "packages/web/.eslintignore": "vendor/\n",
  });
  const files = ["packages/web/src/app.js", "packages/web/vendor/chart.js"];

  const { changed } = box.watch(files, () => box.plain("prettier", ["--write", "."]));
  expect(changed).toEqual([files[0]]);
  expect(box.read(files[0])).toBe("f('a')\n");

  const linted = JSON.parse(box.plain("eslint", ["-f", "json", "packages/web/**/*.js"]).stdout);
  expect(linted.map(({ filePath }) => path.basename(filePath))).toEqual(["api.gen.js", "app.js"]);
});

test("every link leads to a file, and to a heading there", () => {
  const broken = PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/\]\(([^)#]+)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
      const target = path.join(path.dirname(page), file);
      if (!fs.existsSync(`${REPO}/${target}`)) return true;
      const headings = [...readPage(target).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
        heading.toLowerCase().replaceAll(" ", "-"),
      );
      return anchor !== undefined && !headings.includes(anchor);
    }),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
