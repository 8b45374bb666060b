import { fixOwnLines } from "./fix-own-lines";

const FIXES = { "'": '"', swap: "other" };

/** Objects to each single quote, "swap" and "worse". It has no fix for the last. */
const lint = async (text) =>
  [...text.replace("\ufeff", "").matchAll(/'|swap|worse/g)].map(({ 0: word, index }) => ({
    ruleId: `no-${word}`,
    message: "No",
    fix: FIXES[word] && { range: [index, index + word.length], text: FIXES[word] },
  }));

test.each([
  ["'1\nworse", "'1\n'2\nworse", "'1\n\"2\nworse", []],
  ["'1\n", "'2\n'1\n", "\"2\n'1\n", []],
  ["\ufeffa\n", "\ufeffa\n'b", '\ufeffa\n"b', []],
  ["worse", "worse\nworse too", "worse\nworse too", ["No (no-worse)"]],
  ["a", "a\nswap", "a\nswap", ["No (no-swap)"]],
])("from %j to %j", async (original, written, text, problems) => {
  expect(await fixOwnLines(original, written, lint)).toEqual({ text, problems });
});
