import { fork } from "node:child_process";
import { causeOf, platform } from "@monoignore/core";

// A config is a program that may print, hang or exit, and Node never loads a module twice. So
// formatters are asked about configs in a fresh process, which answers all the questions and so
// loads each plugin only once.

const PATIENCE_MS = 120_000;

export interface Failure {
  readonly error: string;
}

/**
 * Sends the questions to a child process that runs the script `NAME.child.ts`, and resolves to the
 * replies in order.
 */
export async function askChild<Reply extends object>(
  name: string,
  questions: readonly object[],
  cwd: string,
): Promise<(Reply | Failure)[]> {
  const replies: (Reply | Failure)[] = [];
  while (replies.length < questions.length) {
    const error = await converse(name, questions.slice(replies.length), cwd, (reply) =>
      replies.push(reply as Reply),
    );
    // If the child ended early, the question that it was working on counts as failed, and a new
    // child gets the rest.
    if (replies.length < questions.length) replies.push({ error });
  }
  return replies;
}

/**
 * Starts one child process, and passes each of its replies to `onReply`. Resolves to the reason why
 * the process ended.
 */
function converse(
  name: string,
  questions: readonly object[],
  cwd: string,
  onReply: (reply: unknown) => void,
): Promise<string> {
  return new Promise((resolve) => {
    const child = fork(childScript(name), { cwd, stdio: ["ignore", "ignore", "ignore", "ipc"] });
    let cause = "it ends the process that loads it";
    const timer = setTimeout(() => {
      cause = `no answer came in ${PATIENCE_MS / 1000} seconds`;
      child.kill("SIGKILL");
    }, PATIENCE_MS);
    const end = (reason: string) => {
      clearTimeout(timer);
      resolve(reason);
    };
    child.on("message", (reply) => {
      timer.refresh();
      onReply(reply);
    });
    child.on("error", (error) => end(causeOf(error)));
    child.on("close", () => end(cause));
    child.send(questions);
  });
}

/**
 * Answers the questions of `askChild`. A child script calls this with the function that answers one
 * question.
 */
export function serveParent<Question>(answer: (question: Question) => Promise<object>): void {
  const send = process.send!.bind(process);
  // `process.send` is removed because some plugins would otherwise take this process for one of
  // their own workers.
  delete process.send;
  const serve = async (questions: Question[]) => {
    for (const question of questions) {
      const reply = await answer(question).catch((error: unknown) => ({ error: describe(error) }));
      await new Promise((sent) => send(reply, sent));
    }
    process.exit();
  };
  process.once("message", (questions) => void serve(questions as Question[]));
}

function describe(error: unknown): string {
  const line = causeOf(error).trim().split("\n")[0]!;
  return (error as Error | undefined)?.name === "MonoignoreError" ? `monoignore: ${line}` : line;
}

/**
 * Returns the path of the built `NAME.child.ts`, which a command starts in another process or
 * thread.
 */
export function childScript(name: string): string {
  // The calling command is bundled one folder below dist/, as the child scripts are.
  return platform.resolve(__dirname, `../children/${name}.cjs`);
}

/**
 * Returns the path of the built `NAME.child.ts` for code in a published module. Such a module
 * cannot use `childScript`, because it lies in dist/ itself, and has no `__dirname` if it is an ES
 * module.
 */
export function libraryChildScript(name: string): string {
  return require.resolve(`./children/${name}.cjs`);
}
