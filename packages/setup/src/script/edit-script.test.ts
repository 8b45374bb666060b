import fs from "node:fs";
import os from "node:os";
import { openScript } from "./edit-script";
import { appendTo } from "./edit-text";

const IMPORT = 'import { hook } from "m";';

function open(text, name = "config.js") {
  const folder = fs.mkdtempSync(`${os.tmpdir()}/script-`);
  fs.writeFileSync(`${folder}/${name}`, text);
  const script = openScript(`${folder}/${name}`, { name: "hook", from: "m" });
  fs.rmSync(folder, { recursive: true });
  return script;
}

test.each([
  ["export default [];\n", `${IMPORT}\n\nexport default [hook()];\n`],
  ["export default [(a)]\n", 'import { hook } from "m"\n\nexport default [(a), hook()]\n'],
  [
    "export default [\n\ta // eslint-disable-line]\n];\n",
    `${IMPORT}\n\nexport default [\n\ta, // eslint-disable-line]\n\thook()\n];\n`,
  ],
  [
    '// @ts-check\n\n// @ts-ignore\nimport a from "a"; // why\nimport b from "./b";\nexport default [\n  a,\n];\n',
    `// @ts-check\n\n// @ts-ignore\nimport a from "a"; // why\n${IMPORT}\nimport b from "./b";\nexport default [\n  a,\n  hook(),\n];\n`,
  ],
  [
    '// @ts-check\n// @ts-expect-error\n\nimport b from "./b";\nexport default [b];\n',
    `// @ts-check\n${IMPORT}\n// @ts-expect-error\n\nimport b from "./b";\nexport default [b, hook()];\n`,
  ],
  [
    "#!/bin/node\n// Licence\n\n/** @type {X} */\nexport default [a];\n",
    `#!/bin/node\n// Licence\n\n${IMPORT}\n\n/** @type {X} */\nexport default [a, hook()];\n`,
  ],
  [
    "\ufeff'use strict';\r\nmodule.exports = [a];\r\n",
    "\ufeff'use strict';\r\nconst { hook } = require('m');\r\n\r\nmodule.exports = [a, hook()];\r\n",
  ],
  [
    'import { hook } from "m";\nexport default [hook(), a];\n',
    'import { hook } from "m";\nexport default [hook(), a, hook()];\n',
  ],
])("appends to %j", (text, expected) => {
  const script = open(text);
  expect(script.edit(appendTo(script.text, script.value, ["hook()"]))).toBe(expected);
});

test.each([
  ["const c = {};\nexport default c;\n", "const c = {};\nexport default hook(c);\n"],
  [
    "/** @type {X} */\nexport default {} satisfies X; // why\n",
    "/** @type {X} */\nconst ownConfig = {} satisfies X; // why\n\nexport default hook(ownConfig);\n",
  ],
  [
    'export { default, a } from "./b";\n',
    'import ownConfig from "./b";\nexport { a } from "./b";\n\nexport default hook(ownConfig);\n',
  ],
  [
    "const ownConfig = /export default/;\nexport default { ownConfig };\n",
    "const ownConfig = /export default/;\nconst ownConfig_ = { ownConfig };\n\nexport default hook(ownConfig_);\n",
  ],
])("wraps the export of %j", (text, expected) => {
  expect(open(text, "config.ts").wrap((name) => `hook(${name})`)).toBe(`${IMPORT}\n\n${expected}`);
});

test.each([
  "a;\n/*\nexport default [a];\n*/\n",
  "export default [a;\n",
  "export default class {}\n",
  "const hook = [];\nexport default hook;\n",
])("does not open %j", (text) => expect(open(text)).toBeUndefined());
