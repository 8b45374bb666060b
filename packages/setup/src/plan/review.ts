import type { Edit, Review, WrittenFile } from "@monoignore/adapter";
import { createTargetFilter, excludes, memoize, platform } from "@monoignore/core";
import { readState } from "../journal";
import type { Call, Inventory } from "../survey/inventory";
import { toStart } from "../survey/observe";

export interface ReviewedEdit extends Edit {
  /** The file's content before init, which is undefined for a new file. */
  readonly original: Buffer | undefined;
  /** The problems that the project's own formatters would report in the lines that init adds. */
  readonly problems: readonly string[];
}

/** Has each formatter in turn check the planned texts, and fix what it can in init's own lines. */
export async function reviewEdits(
  edits: readonly Edit[],
  inventories: readonly Inventory[],
): Promise<ReviewedEdit[]> {
  const files = new Map<string, WrittenFile & { problems: string[] }>();
  // Each edit records the content that it was planned on, since the user may save the file meanwhile.
  const bases = edits.map(({ path }) => readState(path)?.content);
  for (const [index, { path, content: text }] of edits.entries()) {
    const original = bases[index]?.toString();
    if (typeof text === "string") files.set(path, { path, original, text, problems: [] });
  }
  // One tool's fix may undo another's, so a second round checks that all of them are content.
  for (const isFinal of [false, true]) {
    for (const inventory of inventories) {
      for (const { path, text, problems } of await review(inventory, [...files.values()])) {
        const file = files.get(path)!;
        if (!isFinal) files.set(path, { ...file, text });
        else {
          const all = text === file.text ? problems : ["another tool undoes its fixes"];
          file.problems.push(...all.map((problem) => `${inventory.title}: ${problem}`));
        }
      }
    }
  }
  return edits.map((edit, index) => {
    const { text = edit.content, problems = [] } = files.get(edit.path) ?? {};
    const original = bases[index];
    return { basedOn: original ?? Buffer.alloc(0), ...edit, original, content: text, problems };
  });
}

/** Remembers each tool's review of a text, and that the tool is content with the fixed text. */
const reviewsOf = memoize<Inventory, Map<string, Review>>(() => new Map());

export async function review(inventory: Inventory, files: readonly WrittenFile[]) {
  const { setup, invocation } = inventory;
  const known = reviewsOf(inventory);
  const keyOf = ({ path, text }: { path: string; text: string }) => `${path}\0${text}`;
  const fresh = files.filter((file) => !known.has(keyOf(file)));
  const reviews = typeof setup.review === "function" ? await setup.review(fresh, invocation) : [];
  for (const file of fresh) {
    const result =
      reviews.find(({ path }) => path === file.path) ?? (await reviewByProbe(inventory, file));
    known.set(keyOf(file), result).set(keyOf(result), result);
  }
  return files.map((file) => known.get(keyOf(file))!);
}

async function reviewByProbe(inventory: Inventory, { path, original, text }: WrittenFile) {
  let result: Review = { path, text, problems: [] };
  const calls = inventory.setup.review === "probe" ? findCheckers(inventory, path) : [];
  for (const start of new Set(calls.map((call) => JSON.stringify(toStart(call))))) {
    const question = { ...(JSON.parse(start) as object), path, original, text: result.text };
    const reply = await inventory.probe!.ask<Review>(question);
    // Where the formatter fails to run, there is no passing check that the edit could break.
    if (!("error" in reply))
      result = { path, text: reply.text, problems: [...result.problems, ...reply.problems] };
  }
  return result;
}

/** Finds the team's calls that would check a file, or else the call of an editor that opens it. */
function findCheckers({ calls, invocationIn }: Inventory, path: string): Call[] {
  const above = calls.filter(
    ({ directory, install }) =>
      typeof install !== "string" &&
      platform.within(directory, path) &&
      !excludes(invocationIn(directory).verdict(path, false)),
  );
  const isReached = ({ team, directory, flags }: Call) =>
    team &&
    !flags.leavesOut?.(path) &&
    createTargetFilter(invocationIn(directory), team.kind === "plain" ? flags.targets : [])(path);
  const checkers = above.filter(isReached);
  const editors = above.filter(({ team }) => !team);
  const [nearest] = editors.sort((a, b) => b.directory.length - a.directory.length);
  return checkers.length > 0 || !nearest ? checkers : [nearest];
}
