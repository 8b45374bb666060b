import { fixOwnLines } from "./fix-own-lines";

/** Objects to each "bad", which it can fix, and to each "worse", which it cannot. */
const lint = async (text) =>
  [...text.replace("\ufeff", "").matchAll(/bad|worse/g)].map(({ 0: word, index }) => ({
    ruleId: `no-${word}`,
    message: "No",
    fix: word === "bad" ? { range: [index, index + 3], text: "good" } : undefined,
  }));

test.each([
  ["bad 1\nworse", "bad 1\nbad 2\nworse", "bad 1\ngood 2\nworse", []],
  ["bad 1\n", "bad 2\nbad 1\n", "good 2\nbad 1\n", []],
  ["\ufeffa\n", "\ufeffa\nbad", "\ufeffa\ngood", []],
  ["worse", "worse\nworse too", "worse\nworse too", ["No (no-worse)"]],
])("from %j to %j", async (original, written, text, problems) => {
  expect(await fixOwnLines(original, written, lint)).toEqual({ text, problems });
});
