import { hookedSandbox } from "./prettier-hook";
import { packageDirectory } from "./sandbox";

/** Jest prints a test file through Prettier's private API when it adds an inline snapshot. */
export function expectSnapshotAloneAdded(line) {
  const testWith = (snapshot, lineEnd) =>
    `test('a',  () => {  ${lineEnd}  expect(2).toMatchInlineSnapshot(${snapshot});${lineEnd}})${lineEnd}`;
  const box = hookedSandbox(line, {
    "package.json": "{}\n",
    "gen/lf.test.js": testWith("", "\n"),
    "gen/crlf.test.js": testWith("", "\r\n"),
  });
  const jest = `${packageDirectory("jest")}/bin/jest.js`;
  const prettierPath = `${box.scratch}/node_modules/prettier/index.cjs`;
  expect(box.node([jest, "--ci=false", "-i", "--prettierPath", prettierPath]).status).toBe(0);
  expect(["gen/lf.test.js", "gen/crlf.test.js"].map(box.read)).toEqual([
    testWith("`2`", "\n"),
    testWith("`2`", "\r\n"),
  ]);
}
