import { execFileSync } from "node:child_process";
import { quoteForShell } from "./shell";

test("a shell reads each quoted word back unchanged", () => {
  const words = ["", "My App", "app/(auth)", "$(echo x)", "`a`", "it's", "''", '"', "*", "~", "\\"];
  const command = `printf '%s\\0' ${words.map(quoteForShell).join(" ")}`;
  expect(execFileSync("sh", ["-c", command], { encoding: "utf8" })).toBe(`${words.join("\0")}\0`);
});

test("a plain word gets no quotes", () => {
  expect(quoteForShell("packages/@acme/ui-kit")).toBe("packages/@acme/ui-kit");
});
