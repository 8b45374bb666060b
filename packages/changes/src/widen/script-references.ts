// A config script is never run here. It is parsed, and its imports and calls are compared with lists
// of those whose effect is known. A script that does anything else may read any file.

import { isBuiltin } from "node:module";
import type { Node } from "@babel/types";
import type { WideningTriggers } from "@monoignore/adapter";
import { attempt, platform, withSlash } from "@monoignore/core";
import type * as Babel from "@babel/parser";

/** The other files and packages that one config file refers to. */
export interface References {
  /** The module specifiers that the file imports, or gives to the formatter to import. */
  readonly loaded: string[];
  /** The absolute paths of the files and folders that a script reads without running them. */
  readonly read: string[];
  /**
   * These are the config file's strings that are not imports. Any of them may be an option that
   * tells a plugin what to load.
   */
  readonly mentioned: string[];
  /**
   * If the config script does something that may read any file, such as calling an unknown
   * function, this is the number of the first line where it does so.
   */
  unknownLine?: number;
}

interface Surroundings {
  readonly cwd: string;
  readonly triggers: WideningTriggers;
  /** Whether a specifier leads to a source file of the repository, which is then parsed too. */
  readonly isOwnModule: (specifier: string) => boolean;
}

/** A value that comes from a module. `name` is the last property that the script took from it. */
interface Imported {
  readonly from: string;
  readonly name: string;
}

/** What an expression is known to be. A file URL is represented by its path. */
type Value = string | Imported | undefined;

/** The globals that cannot reach a file. Any global that is not listed in this module might. */
const HARMLESS_GLOBALS = new Set(
  `Array Boolean Date Error Infinity JSON Map Math NaN Number Object Promise RegExp Set String
  Symbol TypeError WeakMap WeakSet arguments console exports parseFloat parseInt structuredClone
  undefined`.split(/\s+/),
);

/** Matches Node's modules that cannot reach a file. "globalThis" stands for the harmless globals. */
const HARMLESS_MODULES = /^(globalThis|assert|os|path|url|util)(\/|$)/;

const REQUIRE = { from: "module", name: "require" };

/** Matches the functions that load the module which their argument names, written as "module function". */
const LOADS = /^(module (require|resolve)|import\.meta resolve)$/;

/** Matches the functions that read the file or folder which their first argument names. */
const READS = /^fs(\/promises)? (access|exists|l?stat|readdir|readFile)(Sync)?$/;

/** Matches the functions of Node and of monoignore's config hooks that read no file themselves. */
const READS_NOTHING = /^(process (cwd|exit)|module createRequire|monoignore\/\w+ \w+)$/;

/** Matches methods of arrays and strings, which are harmless even on a value from an unknown package. */
const STANDARD_METHODS =
  /^(at|concat|endsWith|filter|find|flat|flatMap|includes|map|reduce|slice|some|split|startsWith|toLowerCase|trim)$/;

/** Matches the fields of a syntax node that hold no code which runs. */
const NOT_CODE = /^(loc|extra|label|meta|exported|implements|returnType|(superT|t)ype\w+)$/;

/** The settings that name modules, for a formatter whose adapter does not list its own. */
export const USUAL_MODULE_KEYS = ["plugins", "extends"];

/** Matches the settings that say which files a config applies to. The config does not read those files. */
const TARGET_KEYS = /^(files|ignores|ignorePatterns|(ignore|excluded?)Files|(in|ex)cludes?)$/;

/** Whether the strings in a setting of this name are known not to be loaded. */
export const isInertKey = (key: string | undefined, { inertKeys = [] }: WideningTriggers) =>
  key !== undefined && (TARGET_KEYS.test(key) || inertKeys.includes(key));

/** Lists what a script refers to. A script that cannot be parsed is unknown from its first line. */
export function findScriptReferences(text: string, file: string, around: Surroundings): References {
  const found: References = { loaded: [], read: [], mentioned: [] };
  const program = parseScript(text, file);
  if (!program) return { ...found, unknownLine: 1 };
  const { cwd, triggers, isOwnModule } = around;
  const { moduleKeys = USUAL_MODULE_KEYS, configHelpers = {}, ruleProbe } = triggers;
  const script = new Script(program, file, cwd);
  const giveUp = (node: Node) => void (found.unknownLine ??= node.loc!.start.line);
  const isAnalysed = (from: string) => HARMLESS_MODULES.test(from) || isOwnModule(from);

  function checkImport(node: Node, source: string, usesItsValue: boolean): void {
    if (!isBuiltin(source)) found.loaded.push(source);
    // A package that is imported only for its side effects, such as dotenv/config, may read anything.
    if (!usesItsValue && !isOwnModule(source)) giveUp(node);
  }

  function checkCall(node: Node, { from, name }: Imported, args: readonly Node[]): void {
    const callee = `${from} ${name}`;
    const effect = READS.test(callee) ? "reads" : configHelpers[callee];
    const first = script.valueOf(args[0]);
    if (LOADS.test(callee) || effect === "reads") {
      if (typeof first !== "string") giveUp(node);
      else if (effect) found.read.push(platform.resolve(cwd, first));
      else checkImport(node, first, script.parentOf(node)!.type !== "ExpressionStatement");
    } else if (effect === "loads") args.forEach(checkModuleList);
    else if (name === "createRequire" && first !== file) giveUp(node);
    else if (!effect && !isAnalysed(from) && !READS_NOTHING.test(callee))
      if (!STANDARD_METHODS.test(name)) giveUp(node);
  }

  /**
   * A function that may read files must not be handed on, because its calls could then not be
   * found. The formatter's own packages are exempt, since they hold plugins and configs.
   */
  function checkUse(node: Node, { from }: Imported): void {
    const parent = script.parentOf(node)!;
    if (isAnalysed(from) || /^(process|monoignore\/)/.test(from)) return;
    if (triggers.packages?.test(from) || script.tracksValueInto(parent, node)) return;
    const isSetting =
      /^(Spread|Array|ExportDefault|Conditional|Logical)/.test(parent.type) ||
      (parent.type === "ObjectProperty" && !parent.shorthand) ||
      (parent.type === "AssignmentExpression" && parent.left.type === "MemberExpression") ||
      ("callee" in parent && script.valueOf(parent.callee) !== undefined);
    if (isBuiltin(from) || !isSetting) giveUp(node);
  }

  /**
   * Records the modules that a setting such as `plugins` names. If its value cannot be worked out
   * from the script's text, the script counts as one that may read any file.
   */
  function checkModuleList(node: Node | null): void {
    const value = script.valueOf(node);
    if (typeof value === "string") found.loaded.push(value);
    if (!node || value !== undefined || /^(Object|Null|Boolean)/.test(node.type)) return;
    const parts = script.partsOf(node);
    if (parts) parts.forEach(checkModuleList);
    else giveUp(node);
  }

  function visit(node: Node, isInert: boolean): void {
    if ("source" in node && node.source?.type === "StringLiteral") {
      const names = ("specifiers" in node && node.specifiers) || [];
      const isReexport =
        node.type !== "ImportDeclaration" && !triggers.packages?.test(node.source.value);
      const hidesCalls = names.some((it) => "exported" in it && keyName(it.exported) !== "default");
      return checkImport(node, node.source.value, names.length > 0 && !(isReexport && hidesCalls));
    }
    if (node.type === "TSImportEqualsDeclaration") giveUp(node);
    const value = script.valueOf(node);
    if (typeof value === "object") checkUse(node, value);
    else if (value === undefined && node.type === "Identifier" && !script.declares(node))
      giveUp(node);
    // A linter is asked which of its rules read files, so only the strings that look like modules count.
    else if (
      value &&
      !isInert &&
      (!ruleProbe || /^\.\.?\//.test(value) || triggers.packages?.test(value))
    )
      found.mentioned.push(value);

    if ("arguments" in node) {
      const callee = script.valueOf(node.callee);
      if (typeof callee === "object") checkCall(node, callee, node.arguments);
      // A formatter's plugin may load a path that is put together from unknown parts.
      if (
        typeof callee === "object" &&
        callee.from === "path" &&
        /^(join|resolve)$/.test(callee.name)
      )
        if (!value && !isInert && !ruleProbe) giveUp(node);
    }
    const isSetting = script.parentOf(node)?.type === "ObjectExpression";
    const key = isSetting ? script.keyOf(node) : undefined;
    if (key && !isInert && moduleKeys.includes(key) && "value" in node)
      checkModuleList(node.value as Node);
    for (const child of childrenOf(node))
      if (!script.isDeclaration(child)) visit(child, isInert || isInertKey(key, triggers));
  }

  visit(program, false);
  return found;
}

function parseScript(text: string, file: string): Node | undefined {
  // Loading the parser takes time, so it is put off until a config turns out to be a script.
  const { parse } = require("@babel/parser") as typeof Babel;
  const plugins = ["deprecatedImportAssert", /tsx?$/.test(file) ? "typescript" : "jsx"] as const;
  const options = { allowReturnOutsideFunction: true, attachComment: false, plugins: [...plugins] };
  return attempt(
    "SyntaxError",
    () => parse(text, { ...options, sourceType: "unambiguous" }).program,
  );
}

/** Lists the syntax nodes directly inside a node, without types and without the names of properties. */
function childrenOf(node: Node): Node[] {
  const isName = (field: string) =>
    /^(key|property)$/.test(field) && !("computed" in node && node.computed);
  return Object.entries(node)
    .flatMap(([field, value]: [string, unknown]) =>
      NOT_CODE.test(field) || isName(field) ? [] : value,
    )
    .filter((child): child is Node => typeof (child as Node | null)?.type === "string")
    .filter(
      (child) => !/^TS(Interface|TypeAlias|Declare)/.test(child.type) && !isTypeImport(child),
    );
}

const isTypeImport = (node: Node) =>
  ("importKind" in node && node.importKind === "type") ||
  ("exportKind" in node && node.exportKind === "type");

const keyName = (key: Node) =>
  ("name" in key ? key.name : "value" in key ? key.value : undefined) as string | undefined;

const moduleNamed = (source: string): Imported => ({
  from: source.replace(/^node:/, ""),
  name: "default",
});

/** Works out the values of a script's expressions, as far as they follow from its text. */
class Script {
  private readonly file: string;
  private readonly cwd: string;
  private readonly parents = new Map<Node, Node>();
  /** Maps each function, and the program, to the identifiers that it declares, by name. */
  private readonly scopes = new Map<Node, Map<string, Node>>();
  /** The names that are assigned to, or declared twice in one function, and so have no one value. */
  private readonly changing = new Set<string>();
  private readonly values = new Map<Node, Value>();

  constructor(program: Node, file: string, cwd: string) {
    this.file = file;
    this.cwd = cwd;
    this.index(program, this.openScope(program));
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** Whether the script itself declares the variable that an identifier refers to. */
  declares(identifier: Node): boolean {
    return this.findDeclaration(identifier) !== undefined;
  }

  isDeclaration(node: Node): boolean {
    return this.findDeclaration(node) === node;
  }

  keyOf(node: Node): string | undefined {
    const key = "key" in node ? node.key : "property" in node ? node.property : node;
    const name = "computed" in node && node.computed ? this.valueOf(key) : keyName(key);
    return typeof name === "string" ? name : undefined;
  }

  /** Whether `valueOf` keeps track of a value that `parent` calls, unwraps or stores in a variable. */
  tracksValueInto(parent: Node, node: Node): boolean {
    if (parent.type === "VariableDeclarator")
      return namesIn(parent.id).every((name) => !this.changing.has(keyName(name)!));
    if ("callee" in parent) return parent.callee === node;
    return /^(TS|Await|Unary|ExpressionStatement|(Optional)?Member)/.test(parent.type);
  }

  /** Lists the expressions from which an array takes its items, or returns undefined if that is not evident. */
  partsOf(node: Node): (Node | null)[] | undefined {
    if (node.type === "ArrayExpression") return node.elements;
    if (node.type === "SpreadElement") return [node.argument];
    if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
    if (node.type === "LogicalExpression")
      return node.operator === "&&" ? [node.right] : [node.left, node.right];
    if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression")
      return [node.expression];
    const declaration = this.findDeclaration(node);
    const holder = declaration && !this.changing.has(keyName(node)!) && this.parentOf(declaration);
    return holder &&
      holder.type === "VariableDeclarator" &&
      holder.init &&
      holder.end! < node.start!
      ? [holder.init]
      : undefined;
  }

  valueOf(node: Node | null | undefined): Value {
    if (!node) return undefined;
    // Storing undefined first ends the recursion if a variable is defined in terms of itself.
    if (!this.values.has(node)) this.values.set(node, undefined).set(node, this.evaluate(node));
    return this.values.get(node);
  }

  private evaluate(node: Node): Value {
    switch (node.type) {
      case "StringLiteral":
        return node.value;
      case "TemplateLiteral":
        return this.stringsOf(node.expressions)?.reduce(
          (text, part, at) => text + part + node.quasis[at + 1]!.value.cooked,
          node.quasis[0]!.value.cooked!,
        );
      case "BinaryExpression":
        return node.operator === "+"
          ? this.stringsOf([node.left, node.right])?.join("")
          : undefined;
      case "AwaitExpression":
        return this.valueOf(node.argument);
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
        return this.valueOf(node.expression);
      case "Import":
        return REQUIRE;
      case "MetaProperty":
        return moduleNamed("import.meta");
      case "Identifier":
        return this.evaluateVariable(node, node.name);
      case "MemberExpression":
      case "OptionalMemberExpression":
        return this.takeProperty(this.valueOf(node.object), this.keyOf(node));
      case "CallExpression":
      case "OptionalCallExpression":
      case "NewExpression":
        return this.evaluateCall(this.valueOf(node.callee), this.stringsOf(node.arguments));
    }
  }

  private evaluateVariable(node: Node, name: string): Value {
    const declaration = this.findDeclaration(node);
    if (declaration) return this.changing.has(name) ? undefined : this.valueBoundTo(declaration);
    if (name === "__filename") return this.file;
    if (name === "__dirname") return platform.dirname(this.file);
    if (name === "require") return REQUIRE;
    if (name === "URL") return { from: "url", name };
    if (name === "process" || name === "module") return moduleNamed(name);
    return HARMLESS_GLOBALS.has(name) ? moduleNamed("globalThis") : undefined;
  }

  /** The value that an import or a variable declaration gives to a name or a destructuring pattern. */
  private valueBoundTo(pattern: Node): Value {
    const holder = this.parentOf(pattern)!;
    const outer = this.parentOf(holder)!;
    if (holder.type === "VariableDeclarator") return this.valueOf(holder.init);
    if (holder.type === "ObjectProperty")
      return this.takeProperty(this.valueBoundTo(outer), this.keyOf(holder));
    if (outer?.type !== "ImportDeclaration") return undefined;
    const name = holder.type === "ImportSpecifier" ? keyName(holder.imported) : "default";
    return this.takeProperty(moduleNamed(outer.source.value), name);
  }

  private takeProperty(object: Value, name = "?"): Value {
    if (typeof object !== "object") return /^(href|pathname)$/.test(name) ? object : undefined;
    if (object.from === "module" && name === "exports") return moduleNamed("globalThis");
    if (object.from === "import.meta" && /^(url|filename)$/.test(name)) return this.file;
    if (object.from === "import.meta" && name === "dirname") return platform.dirname(this.file);
    return { from: object.from, name };
  }

  private evaluateCall(callee: Value, args: string[] | undefined): Value {
    if (typeof callee !== "object") return undefined;
    const name = `${callee.from.replace("/posix", "")} ${callee.name}`;
    const [first, second] = args ?? [];
    if (name === "module createRequire") return REQUIRE;
    if (name === "process cwd") return this.cwd;
    if (LOADS.test(name)) return first && moduleNamed(first);
    // What a package's function returns, such as an instance of its class, is still the package's.
    if (!isBuiltin(callee.from))
      return callee.from === "globalThis" ? undefined : { ...callee, name: "?" };
    if (first === undefined) return undefined;
    if (name === "path join") return args!.join("/");
    if (name === "path resolve")
      return args!.reduce((path, part) => platform.resolve(path, part), this.cwd);
    if (name === "path dirname") return platform.dirname(platform.resolve(this.cwd, first));
    if (/^url (fileURLToPath|pathToFileURL)$/.test(name)) return first;
    if (name !== "url URL" || !second) return undefined;
    const path = platform.resolve(second.replace(/[^/]*$/, ""), first);
    return /[./]$/.test(first) ? withSlash(path) : path;
  }

  private stringsOf(nodes: readonly Node[]): string[] | undefined {
    const values = nodes.map((node) => this.valueOf(node));
    return values.every((value) => typeof value === "string") ? values : undefined;
  }

  private findDeclaration(node: Node): Node | undefined {
    if (node.type !== "Identifier") return undefined;
    for (let at: Node | undefined = node; at; at = this.parentOf(at)) {
      const declaration = this.scopes.get(at)?.get(node.name);
      if (declaration) return declaration;
    }
  }

  private openScope(node: Node): Map<string, Node> {
    return this.scopes.set(node, new Map()).get(node)!;
  }

  /** Records the parent of each node, and which variables each function declares. */
  private index(node: Node, outer: Map<string, Node>): void {
    const declare = (scope: Map<string, Node>, pattern: Node | null | undefined) => {
      for (const identifier of pattern ? namesIn(pattern) : []) {
        const name = keyName(identifier)!;
        if (scope.has(name)) this.changing.add(name);
        scope.set(name, identifier);
      }
    };
    const scope = "params" in node ? this.openScope(node) : outer;
    if ("params" in node) for (const param of node.params) declare(scope, param);
    if ("id" in node) declare(outer, node.id);
    if (node.type === "CatchClause") declare(outer, node.param);
    if (node.type.startsWith("Import") && "local" in node) declare(outer, node.local);
    if (/^(AssignmentExpression|For(In|Of))/.test(node.type) && "left" in node)
      for (const name of namesIn(node.left)) this.changing.add(keyName(name)!);
    for (const child of childrenOf(node)) {
      this.parents.set(child, node);
      this.index(child, scope);
    }
  }
}

/** Lists the identifiers that a declaration or an assignment sets. */
function namesIn(pattern: Node): Node[] {
  if (pattern.type === "Identifier") return [pattern];
  if (pattern.type === "AssignmentPattern") return namesIn(pattern.left);
  return /Pattern|Rest|Property/.test(pattern.type) ? childrenOf(pattern).flatMap(namesIn) : [];
}
