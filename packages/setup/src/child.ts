import { fork } from "node:child_process";
import { childScript } from "@monoignore/adapter";
import { causeOf } from "@monoignore/core";

// A config is a program: it may print, hang or exit, and Node never loads a module twice. So the
// formatter is asked in a fresh process, which takes all the questions and loads each plugin once.

const PATIENCE_MS = 120_000;

export interface Failure {
  readonly error: string;
}

/** Gets a reply to each question, in order, from the script `NAME.child.ts`. */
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
    // The question that ended the process is not put again.
    if (replies.length < questions.length) replies.push({ error });
  }
  return replies;
}

/** Resolves to why the process ended. */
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

/** The other end of `askChild`. */
export function serveParent<Question>(answer: (question: Question) => Promise<object>): void {
  const send = process.send!.bind(process);
  // Some plugins take a process with a channel for a worker of their own.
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
