// Saves files in the real Neovim, with ALE, and the real Emacs.
import fs from "node:fs";
import {
  describeWith,
  each,
  ESLINT_HOOKED,
  packageDirectory,
  prettierHooked,
  sandbox,
  UGLY,
} from "./support/sandbox";

const SOURCES = ["src/a.js", "src/gen/b.js", "legacy/c.js"];

const project = (more) =>
  sandbox({
    ...each(SOURCES, UGLY),
    ".monoignore": "legacy/\n",
    "src/.monoignore": "gen/\n",
    "legacy/.prettierignore": "",
    "node_modules/.bin/prettier": { link: `${packageDirectory("prettier")}/bin/prettier.cjs` },
    ...more,
  });

const LOCKED = { ".monoignorerc.json": '{ "subprojects": "none" }' };

/** ALE fixes after the write, and writes again. A fixer that never ends fails the run. */
const aleScript = (fixer) => `
set noswapfile
let g:ale_fixers = { 'javascript': ['${fixer}'] }
let [g:ale_fix_on_save, g:ale_linters_explicit, g:fixed] = [1, 1, 0]
packadd ale
autocmd User ALEFixPost let g:fixed = 1
function SaveAll()
  for file in argv()
    execute 'edit' file
    let g:fixed = 0
    write
    if wait(60000, 'g:fixed') != 0 | cquit | endif
  endfor
  qall!
endfunction
autocmd VimEnter * ++nested call SaveAll()`;

describeWith("nvim")("Neovim with ALE", () => {
  function save(fixer, more) {
    const box = project({ "~/init.vim": aleScript(fixer), ...more });
    // No link: ALE would resolve it, and run ESLint in the folder of the real one.
    const eslint = `#!/usr/bin/env node\nrequire("${packageDirectory("eslint")}/bin/eslint.js");`;
    fs.mkdirSync(`${box.top}/node_modules/eslint/bin`, { recursive: true });
    fs.writeFileSync(`${box.top}/node_modules/eslint/bin/eslint.js`, eslint, { mode: 0o755 });
    const args = ["--headless", "-u", `${box.home}/init.vim`, ...SOURCES];
    return box.watch(SOURCES, () => box.exec("nvim", args));
  }

  test.each([
    ["unlocks the subproject that it changes into", {}, ["src/a.js", "legacy/c.js"]],
    ["keeps to the subprojects setting", LOCKED, ["src/a.js"]],
  ])("with Prettier's hook, it %s", (_, more, changed) => {
    const result = save("prettier", { "prettier.config.mjs": prettierHooked(), ...more });
    expect(result).toMatchObject({ status: 0, changed });
  });

  test("with ESLint's hook, it fixes only the kept file", () => {
    // This version of ALE starts ESLint only if it is told of a flat config.
    const script = `let g:ale_javascript_eslint_options = '-c eslint.config.mjs'${aleScript("eslint")}`;
    const result = save("eslint", { "eslint.config.mjs": ESLINT_HOOKED, "~/init.vim": script });
    expect(result).toMatchObject({ status: 0, changed: ["src/a.js"] });
  });
});

/** What Emacs' formatting packages do: pipe the buffer through a command in the file's folder. */
const EMACS_SCRIPT = `
(setq make-backup-files nil)
(add-hook 'before-save-hook
  (lambda ()
    (unless (zerop (call-process-region nil nil "monoignore" t '(t nil) nil
                                        "prettier" "--stdin-filepath" buffer-file-name))
      (kill-emacs 1))))
(dolist (file (mapcar #'expand-file-name command-line-args-left))
  (find-file file)
  (set-buffer-modified-p t)
  (save-buffer))
(kill-emacs 0)`;

describeWith("emacs")("Emacs with the runner", () => {
  test.each([
    ["unlocks the subproject that it changes into", {}, ["src/a.js", "legacy/c.js"]],
    ["keeps to the subprojects setting", LOCKED, ["src/a.js"]],
  ])("%s", (_, more, changed) => {
    const box = project({ "~/save.el": EMACS_SCRIPT, ...more });
    const save = () => box.exec("emacs", ["-Q", "--script", `${box.home}/save.el`, ...SOURCES]);
    expect(box.watch(SOURCES, save)).toMatchObject({ status: 0, changed });
  });
});
