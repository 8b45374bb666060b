import { findCalls } from "./shell-line";

const context = {
  tools: ["prettier", "eslint"],
  ownScripts: ["eslint"],
  allScripts: new Set(["eslint"]),
};

test.each([
  ["prettier --write 'a b' \"c/*.js\" > log", ["plain prettier in . with --write|a b|c/*.js"]],
  ["A=1 cross-env B=2 npx -y prettier .", ["plain prettier in . with ."]],
  ["tsc && eslint a || prettier b", ["plain eslint in . with a", "plain prettier in . with b"]],
  [
    "(cd a && cd b; prettier .) && eslint",
    ["plain prettier in a/b with .", "plain eslint in . with "],
  ],
  ["eslint --plugin prettier .", ["plain eslint in . with --plugin|prettier|."]],
  ["pnpm prettier . # eslint .", ["plain prettier in . with ."]],
  ["npx monoignore --staged prettier -c", ["wrapped prettier in . with -c"]],
  ["concurrently 'monoignore prettier .'", ["wrapped prettier in . with ."]],
  ["echo prettier && rm -r .cache/eslint eslint-out", []],
  ["yarn eslint . && npm run eslint && turbo run eslint && concurrently npm:eslint", []],
  ["prettier $FLAGS", ["unclear prettier in . with $FLAGS"]],
  ["prettier \"'$A'\"", ["unclear prettier in . with $A"]],
  ['cd "$DIR" && prettier .', ["unclear prettier in . with ."]],
  ["ls | xargs eslint", ["unclear eslint in . with "]],
  ["pnpm -r exec eslint .", ["unclear eslint in . with ."]],
  ["npm run eslint -- --config a", ["unclear eslint in . with --|--config|a"]],
  ["sh -c 'prettier .'", ["unclear prettier in . with ."]],
  ["echo $(prettier -l)", ["unclear prettier in . with -l)"]],
  ["node_modules/.bin/prettier .", ["unclear prettier in . with ."]],
  ["npx prettier@2 .", ["unclear prettier in . with ."]],
  ["for a in b; do prettier a; done", ["unclear prettier in . with a"]],
  ["prettier 'unclosed", ["unclear prettier in . with unclosed"]],
])("%s", (line, expected) => {
  const describe = ({ kind, tool, folder, args }) =>
    `${kind} ${tool} in ${folder} with ${args.join("|")}`;
  expect(findCalls(line, context).map(describe)).toEqual(expected);
});
