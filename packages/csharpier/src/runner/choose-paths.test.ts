import { invocationIn } from "test-support/invocation";
import { each, scratchRepository } from "test-support/repository";
import { profile } from "../csharpier-profile";
import { choosePaths } from "./choose-paths";

function choose(files, typed, options) {
  const box = scratchRepository({ ...each(["a/K.cs", "a/P.cs", "b/K.cs"], ""), ...files });
  const invocation = invocationIn(box, { tool: "csharpier", profiles: [profile] });
  const usual = {
    writes: true,
    isListed: () => false,
    mayPassFolders: true,
    takesPathsInTurn: false,
  };
  return choosePaths(invocation, typed, { ...usual, ...options }).paths;
}

const IGNORING = { ".csharpierignore": "P.cs\n" };

test.each([
  ["an ignored file", IGNORING, ["./a/K.cs", "./b"]],
  ["a link", { ...IGNORING, "b/L.cs": { link: "../a/P.cs" } }, ["./a/K.cs", "./b/K.cs"]],
])("a folder with %s in it is never passed whole", (_, files, paths) => {
  expect(choose(files, ["."])).toEqual(paths);
});

test("a folder with its own ignore file is passed by itself, since CSharpier would obey that file", () => {
  expect(choose({ "b/.csharpierignore": "" }, ["."])).toEqual(["./a", "./b"]);
});

test("an ignored file is dropped even if it is named, and a missing one is left to CSharpier", () => {
  expect(choose(IGNORING, ["a/P.cs", "a/K.cs", "gone.cs"])).toEqual(["a/K.cs", "gone.cs"]);
});

test("what the user's --ignore-path lists is not passed", () => {
  const isListed = (_, { path }) => path === "b/K.cs";
  expect(choose({}, [".", "b/K.cs"], { isListed })).toEqual(["./a"]);
});
