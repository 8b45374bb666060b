import path from "node:path";
import { createPlatform } from "./platform";

const windows = createPlatform(path.win32, {
  PATH: "C:\\bin;D:\\tools",
  USERPROFILE: "C:\\Users\\u",
});
const unix = createPlatform(path.posix, { PATH: "/bin" });

test("Windows paths come out with slashes; a Unix backslash stays a letter", () => {
  expect(windows.resolve("C:\\repo", "src\\..\\lib\\a.js")).toBe("C:/repo/lib/a.js");
  expect(windows.relative("C:/repo/app", "C:\\repo\\lib")).toBe("../lib");
  expect(windows.dirname("C:/repo")).toBe("C:/");
  expect(windows.home()).toBe("C:\\Users\\u");
  expect(unix.resolve("/repo", "a\\b")).toBe("/repo/a\\b");
});

test.each([
  ["C:/repo", "C:/repo/a/b", "a/b"],
  ["C:/repo", "c:/Repo/a", "a"],
  ["C:/repo", "C:/repo", ""],
  ["C:/", "C:/a", "a"],
  ["C:/repo", "C:/repository/a", undefined],
  ["C:/repo", "D:/repo/a", undefined],
  ["//server/share/repo", "//server/share/repo/..a", "..a"],
])("within(%s, %s) on Windows", (parent, child, expected) => {
  expect(windows.within(parent, child)).toBe(expected);
});

test("Windows commands are looked up with their endings, and never in the working directory", () => {
  const candidates = windows.executableCandidates("black", "C:/repo");
  expect(candidates).toEqual(expect.arrayContaining(["C:/bin/black.exe", "D:/tools/black.cmd"]));
  expect(candidates.filter((file) => file.startsWith("C:/repo"))).toEqual([]);
  expect([windows.needsShell("C:/bin/x.CMD"), unix.needsShell("/bin/x.cmd")]).toEqual([
    true,
    false,
  ]);
});
