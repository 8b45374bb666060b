import {
  ancestors,
  createGlobFilter,
  isFile,
  platform,
  readData,
  readText,
  withSlash,
} from "@monoignore/core";

const HANDLED = /\.(cs|csx|config|csproj|props|slnx|targets|axaml|xaml|xml)$/i;
const CONFIG_NAMES = [
  ".csharpierrc",
  ".csharpierrc.json",
  ".csharpierrc.yaml",
  ".csharpierrc.yml",
  ".editorconfig",
];

type Matcher = (absolute: string) => boolean;

/** Whether CSharpier has a formatter for a file. Named outright, any other earns a warning. */
export function createTypeFilter(
  cwd: string,
  configPath: string | undefined,
): (path: string) => boolean {
  const byDirectory = new Map<string, Matcher[]>();
  const matchersIn = (directory: string) => {
    let matchers = byDirectory.get(directory);
    if (!matchers) {
      matchers = CONFIG_NAMES.flatMap((name) => readExtraTypes(withSlash(directory) + name));
      byDirectory.set(directory, matchers);
    }
    return matchers;
  };
  const given = configPath ? readExtraTypes(platform.resolve(cwd, configPath)) : undefined;

  return (path) => {
    if (HANDLED.test(path)) return true;
    const absolute = platform.resolve(cwd, path);
    return (given ?? ancestors(platform.dirname(absolute)).flatMap(matchersIn)).some((matches) =>
      matches(absolute),
    );
  };
}

/** A config can assign a formatter to other endings. */
function readExtraTypes(file: string): Matcher[] {
  const text = isFile(file) ? readText(file)?.text : undefined;
  if (!text || !/formatter/i.test(text)) return [];
  const globs = file.endsWith(".editorconfig")
    ? editorconfigGlobs(text)
    : overrideGlobs(readData(file));
  const matches = createGlobFilter(globs.map(fromEditorconfigGlob));
  return [(absolute) => matches(platform.relative(platform.dirname(file), absolute))];
}

/** There, `{a}` is `a`, and `**` crosses slashes in the middle of a name too. */
function fromEditorconfigGlob(glob: string): string {
  return (glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`)
    .replace(/\{([^,{}]*)\}/g, "$1")
    .replace(/\*\*(?=[^/])/g, "{*,*/**/*}");
}

function editorconfigGlobs(text: string): string[] {
  return text
    .split(/^[ \t]*(?=\[)/m)
    .filter((section) => /^[ \t]*csharpier_formatter[ \t]*=/im.test(section))
    .flatMap((section) => /^\[(.*)\]/.exec(section)?.[1] ?? []);
}

function overrideGlobs(config: unknown): string[] {
  // CSharpier reads these keys in any letter case.
  const field = (data: unknown, name: string): unknown =>
    Object.entries(data ?? {}).find(([key]) => key.toLowerCase() === name)?.[1];
  return [field(config, "overrides")]
    .flat()
    .filter((override) => field(override, "formatter"))
    .map((override) => String(field(override, "files")));
}
