// Preloaded into monoignore: breaks its write number BREAK_AT below the working directory.
const fs = require("node:fs");

const { BREAK_AT, BREAK_HOW, BREAK_MARK } = process.env;
// The processes that ask the formatters are started without this file.
process.execArgv = [];
const write = fs.writeFileSync;
let writes = 0;

for (const name of ["writeFileSync", "renameSync", "rmSync", "truncateSync", "chmodSync"]) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    if (!String(path).startsWith(process.cwd()) || ++writes !== Number(BREAK_AT))
      return original(path, ...rest);
    write(BREAK_MARK, "");
    if (BREAK_HOW !== "full disk") {
      process.kill(process.pid, BREAK_HOW);
      return original(path, ...rest);
    }
    if (name === "writeFileSync") original(path, rest[0].slice(0, 5), rest[1]);
    throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" });
  };
}
