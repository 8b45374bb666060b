import { asPathArgument, type NodePackage } from "@monoignore/adapter";
import { isKeptFile, isRecord, platform, selectEntries } from "@monoignore/core";
import { importStylelint } from "../stylelint-package";
import type { Run } from "./files";

const CSS = /\.(p|post)?css$/i;
const OTHER_STYLES = /\.(s[ac]ss|less|sss|styl)$/i;
const MAY_HOLD_STYLES = /\.([cm]?[jt]sx?|html?|vue|svelte|astro|md|php|svg|xml)$/i;

/**
 * The targets of a run with no path. Stylelint takes any file for CSS, so a file of another type is
 * given to it only if the config has a syntax for that type.
 */
export async function findStyleSheets({ invocation, line }: Run, stylelint: NodePackage) {
  const configFile = line.config && platform.resolve(invocation.cwd, line.config);
  const askForSyntax = async (file: string) => {
    const { resolveConfig } = await importStylelint(stylelint);
    const syntax = (await resolveConfig(file, { configFile }))?.customSyntax;
    return isRecord(syntax) ? syntax.parse : syntax;
  };
  // Asking is slow, so one answer serves a folder's files that end alike.
  const known = new Map<string, Promise<unknown>>();
  const syntaxOf = (file: string) => {
    const key = file.replace(/(?<=\/)[^/.]*(?=[^/]*$)/, "");
    if (!known.has(key))
      known.set(
        key,
        askForSyntax(file).catch(() => undefined),
      );
    return known.get(key);
  };
  const hasSyntax = async (file: string) => {
    const [own, ofAnyFile] = [
      await syntaxOf(file),
      await syntaxOf(`${platform.dirname(file)}/any`),
    ];
    if (!line.customSyntax && own !== ofAnyFile) return true;
    // A syntax that is set for all files suits this one only if its name holds the file's ending.
    // Shared SCSS configs give theirs as an object, with no name.
    const [syntax, ending] = [line.customSyntax ?? own, OTHER_STYLES.exec(file)?.[1]];
    if (!syntax || !ending) return false;
    return typeof syntax === "string" ? syntax.includes(ending) : ending === "scss";
  };

  const sheets: string[] = [];
  for (const entry of selectEntries(invocation, ["."])) {
    const { name, path } = entry;
    if (!isKeptFile(entry)) continue;
    const isOther = OTHER_STYLES.test(name) || MAY_HOLD_STYLES.test(name);
    if (CSS.test(name) || (isOther && (await hasSyntax(platform.resolve(invocation.cwd, path)))))
      sheets.push(asPathArgument(path));
    else if (OTHER_STYLES.test(name))
      invocation.warn(
        `skipped ${path}: Stylelint has no customSyntax for it. To lint it as CSS, name a glob`,
      );
  }
  return sheets;
}
