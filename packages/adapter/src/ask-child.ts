import { fork, type ChildProcess } from "node:child_process";
import { causeOf, isErrorOf, platform } from "@monoignore/core";

// A config is a program that may print, hang or exit, and Node never loads a module twice. So
// formatters are asked about configs in a fresh process, which answers all the questions and so
// loads each plugin only once.

const PATIENCE_MS = 120_000;

export interface Failure {
  readonly error: string;
}

/**
 * A process that runs the script `NAME.child.ts`, and answers one question at a time. It starts at
 * the first question, and again at the next one if a config has ended it.
 */
export class Child {
  private process: ChildProcess | undefined;

  constructor(
    private readonly name: string,
    private readonly cwd: string,
  ) {}

  ask<Reply extends object>(question: object): Promise<Reply | Failure> {
    const { name, cwd } = this;
    const child = this.process?.connected
      ? this.process
      : fork(childScript(name), { cwd, stdio: ["ignore", "ignore", "ignore", "ipc"] });
    this.process = child;
    return new Promise((resolve) => {
      const settle = (reply: Reply | Failure) => {
        clearTimeout(timer);
        child.off("message", settle).off("close", onClose).off("error", onError);
        resolve(reply);
      };
      const onClose = () => settle({ error: "it ends the process that loads it" });
      const onError = (error: Error) => settle({ error: causeOf(error) });
      const timer = setTimeout(() => {
        this.close();
        settle({ error: `no answer came in ${PATIENCE_MS / 1000} seconds` });
      }, PATIENCE_MS);
      child.on("message", settle).on("close", onClose).on("error", onError).send(question);
    });
  }

  close(): void {
    this.process?.kill("SIGKILL");
    this.process = undefined;
  }
}

/** Puts one question to a child process of its own. */
export function askChild<Reply extends object>(name: string, question: object, cwd: string) {
  const child = new Child(name, cwd);
  return child.ask<Reply>(question).finally(() => child.close());
}

/** A child script calls this with the function that answers one of its parent's questions. */
export function serveParent<Question>(answer: (question: Question) => Promise<object>): void {
  const send = process.send!.bind(process);
  // `process.send` is removed because some plugins would otherwise take this process for one of
  // their own workers.
  delete process.send;
  process.on("message", (question) => {
    void answer(question as Question).then(send, (error) => send(toFailure(error)));
  });
  process.on("disconnect", () => process.exit());
}

export function toFailure(error: unknown): Failure {
  const line = causeOf(error).trim().split("\n")[0]!;
  return { error: isErrorOf("MonoignoreError", error) ? `monoignore: ${line}` : line };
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
