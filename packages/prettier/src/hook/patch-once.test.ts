import { patchOnce } from "./patch-once";

const original = () => "original";
const patchWith = (owner) =>
  patchOnce(owner, "call", (_, restore) => () => {
    restore();
    return "patched";
  });

test("a patch serves one call", () => {
  const owner = { call: original };
  patchWith(owner);
  expect([owner.call(), owner.call()]).toEqual(["patched", "original"]);
});

test.each([1, 3])("%i patches are taken back when no call comes", async (times) => {
  const owner = { call: original };
  for (let time = 0; time < times; time++) patchWith(owner);
  expect(owner.call).not.toBe(original);
  await null;
  expect(owner.call).toBe(original);
});
