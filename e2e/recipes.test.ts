import { exampleWith } from "./support/docs";
import { packageDirectory } from "./support/sandbox";

const recipes = () => exampleWith("docs/integrations.md");

test("a Turborepo task misses the cache when an ignore file above its package changes", () => {
  const box = recipes();
  const manifest = { ...JSON.parse(box.read("package.json")), packageManager: "npm@10.0.0" };
  box.write({
    "package.json": JSON.stringify(manifest),
    "package-lock.json": '{ "lockfileVersion": 3, "packages": {} }',
    ".gitignore": ".turbo/\n",
  });
  box.run(["prettier", "--write", "."]);
  const turbo = () => {
    const args = [`${packageDirectory("turbo")}/bin/turbo`, "run", "format"];
    const { status, stdout } = box.node(args, { env: { TURBO_NO_UPDATE_NOTIFIER: "1" } });
    return [status, /cache (hit|miss)/.exec(stdout)?.[1]];
  };
  expect(turbo()).toEqual([0, "miss"]);
  box.write({ "packages/legacy/.prettierignore": "a sibling's rule\n" });
  expect(turbo()).toEqual([0, "hit"]);

  for (const [file, text] of Object.entries({
    ".gitignore": ".turbo/\n*.log\n",
    "packages/.monoignore": "*.snap\n",
    ".monoignorerc": "subprojects: none\n",
  })) {
    box.write({ [file]: text });
    expect([file, ...turbo()]).toEqual([file, 0, "miss"]);
  }

  // A cached success would now be wrong: api.gen.js is no longer ignored.
  box.write({ ".prettierignore": "" });
  expect(turbo()).toEqual([1, "miss"]);
});
