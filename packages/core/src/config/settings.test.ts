import { keptIn } from "test-support/invocation";
import { each, scratchRepository } from "test-support/repository";

const keptWith = (tools, tool = "prettier") => {
  const box = scratchRepository({
    ...each(["a.js", "b.js", "node_modules/c.js"], ""),
    ".prettierignore": "a.js",
    ".formatignore": "b.js",
    ".monoignorerc.json": JSON.stringify({ tools }),
  });
  return keptIn(box, { tool }).filter((name) => name.endsWith(".js"));
};

test("an entry under tools extends the built-in tool", () => {
  expect(keptWith({ prettier: { ignoreCase: false } })).toEqual(["b.js"]);
});

test("a name that differs from a built-in one only in letter case means that tool", () => {
  expect(keptWith({ Prettier: { ignoreFiles: [".formatignore"] } })).toEqual(["a.js"]);
  expect(keptWith({ PRETTIER: {} }, "Prettier")).toEqual(["b.js"]);
});
