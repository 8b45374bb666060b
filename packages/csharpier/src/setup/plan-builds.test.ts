import { scratchRepository } from "test-support/repository";
import { rejectForeignRouteFile } from "./plan-builds";

test("a monoignore.targets that someone else wrote is not taken for ours", () => {
  const reject = (text) => () =>
    rejectForeignRouteFile(scratchRepository({ "monoignore.targets": text }).top);
  expect(reject("<Project />")).toThrow("is not monoignore's");
  expect(reject('<Exec Command="monoignore csharpier-msbuild" />')).not.toThrow();
});
