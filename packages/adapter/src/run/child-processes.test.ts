import path from "node:path";
import { createPlatform } from "@monoignore/core";
import { readShim, splitIntoBatches, withChildren } from "./child-processes";

test("the caller learns of a signal even if the command answers it with exit code 0", async () => {
  const script =
    'process.on("SIGTERM", () => process.exit(0)); console.log(); setTimeout(() => {}, 20000)';
  const onStart = (child) => child.stdout.once("data", () => process.emit("SIGTERM", "SIGTERM"));
  let seen;
  await withChildren(
    async (run) => (seen = await run([process.execPath, "-e", script], { stdio: "pipe", onStart })),
  );
  expect(seen).toBe(143);
});

const windows = createPlatform(path.win32, {});

test.each([
  [
    "npm",
    'SET "_prog=node"\r\nendLocal & "%_prog%"  "%dp0%\\..\\x\\bin.js" %*\r\n',
    [process.execPath, "C:/p/node_modules/x/bin.js"],
  ],
  [
    "pnpm",
    '"%~dp0\\node.exe"  "%~dp0\\..\\x\\bin.js" %*\r\n',
    [process.execPath, "C:/p/node_modules/x/bin.js"],
  ],
  [
    "dotnet",
    '@echo off\r\n"%~dp0.store\\x\\x.exe" %*\r\n',
    ["C:/p/node_modules/.bin/.store/x/x.exe"],
  ],
  ["someone's own", "@echo off\r\npython -m black %*\r\n", undefined],
])("a .cmd shim of %s", (_, text, expected) => {
  expect(readShim(text, "C:/p/node_modules/.bin", windows)).toEqual(expected);
});

test("batches fit Windows' command line and lose nothing", () => {
  const files = Array.from({ length: 100_000 }, (_, index) => `src/some folder/file-${index}.cs`);
  const batches = splitIntoBatches(["C:/bin/tool.exe", "--write"], files, windows);
  expect(batches.flat()).toEqual(files);
  const lengths = batches.map(
    (batch) => ["C:/bin/tool.exe", "--write", ...batch].map((word) => `"${word}"`).join(" ").length,
  );
  expect(Math.max(...lengths)).toBeLessThan(32_767);
});
