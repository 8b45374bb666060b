// Unlike npm, NuGet does not check the version of Node, and an old one fails in obscure ways.
const [major, minor] = process.versions.node.split(".").map(Number);
if (major > 20 || (major === 20 && minor >= 19)) {
  require("./dist/cli.cjs");
} else {
  console.error(
    `monoignore: ${process.execPath} is Node.js ${process.versions.node}; 20.19 or later is needed`,
  );
  process.exitCode = 2;
}
