import { withChildren } from "./child-processes";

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
