import { platform, realPath } from "@monoignore/core";
import {
  appendEntry,
  openScript,
  unwrap,
  type Expression,
  type Plan,
  type PlanContext,
  type Script,
} from "@monoignore/setup";

/** Helpers that take any number of entries and leave a global `ignores` as it is. */
const LIST_HELPER = /^(defineConfig|(ts|tseslint|typescript\w*)\.config)$/i;

/** Presets that return a composer, whose `append` adds an entry. */
const COMPOSER = /^(antfu|composer|withNuxt|createConfigForNuxt)\(/;

/** The entry goes last, because a `!` in a later entry's `ignores` would overrule it. */
export function plan(config: string | undefined, { invocation, mayEdit }: PlanContext): Plan[] {
  const path = config && realPath(config);
  const script =
    path && mayEdit(path) && openScript(path, { name: "monoignore", from: "monoignore/eslint" });
  if (!script) return [];
  const { hook, isModule, value, wrap } = script;
  const entry = `${hook}()`;
  const list = value && findList(value, script);

  const inList = list ? [appendEntry(script, list, entry)] : [];
  const afterList = wrap((name) => `[...${name}, ${entry}]`);
  // ESLint also takes a single entry, or a promise of either.
  const afterAnything = wrap((name) =>
    isModule
      ? `[await ${name}, ${entry}].flat()`
      : `Promise.resolve(${name}).then((own) => [own, ${entry}].flat())`,
  );
  const texts =
    value?.type === "ObjectExpression"
      ? [wrap((name) => `[${name}, ${entry}]`)]
      : [...inList, ...appendToComposer(script, entry), afterList, afterAnything];
  const summary = `add the hook to ${platform.relative(invocation.top.path, path)}`;
  return texts.map((text) => ({ summary, edits: [{ path, content: text }] }));
}

function findList(value: Expression, { text }: Script) {
  if (value.type === "ArrayExpression") return value;
  if (value.type !== "CallExpression") return undefined;
  if (!LIST_HELPER.test(text.slice(value.callee.start!, value.callee.end!))) return undefined;
  const only = value.arguments.length === 1 ? unwrap(value.arguments[0] as Expression) : undefined;
  return only?.type === "ArrayExpression" ? only : value;
}

function appendToComposer({ text, value, edit }: Script, entry: string): string[] {
  const code = value ? text.slice(value.start!, value.end!) : "";
  if (!COMPOSER.test(code)) return [];
  // A chain with one call a line gets one line more.
  const lineStart = [...code.matchAll(/\n[ \t]*(?=\.\w+\()/g)].at(-1)?.[0] ?? "";
  return [edit([{ start: value!.end!, text: `${lineStart}.append(${entry})` }])];
}
