import { createSelection } from "./selected-files";

const { hasFile, mayHaveFileBelow } = createSelection(
  ["/r/a/b.js", "/r/whole/", "/r/é.js"],
  "/r",
  false,
);

test.each([
  ["/r/a/b.js", true],
  ["/r/a/B.js", false],
  ["/r/whole/deep/c.js", true],
  ["/r/wholesome.js", false],
  ["/r/é.js".normalize("NFD"), true],
  ["/outside/d.js", true],
])("%s is selected: %s", (path, isSelected) => expect(hasFile(path)).toBe(isSelected));

test("only the folders on the way to a selected file are entered", () => {
  expect(["/r/a", "/r/whole", "/r/whole/deep", "/r/b"].filter(mayHaveFileBelow)).toEqual([
    "/r/a",
    "/r/whole",
    "/r/whole/deep",
  ]);
});

test("letter case can be ignored", () => {
  expect(createSelection(["/r/A.js"], "/r", true).hasFile("/r/a.JS")).toBe(true);
});
