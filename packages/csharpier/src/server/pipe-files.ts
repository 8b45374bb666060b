import type { ChildProcess } from "node:child_process";
import type { Readable } from "node:stream";
import { setImmediate as afterPendingOutput } from "node:timers/promises";
import { withChildren, type RunnerHost } from "@monoignore/adapter";
import { causeOf, MonoignoreError, platform } from "@monoignore/core";
import type { Csharpier } from "../locate";
import type { Arguments } from "../runner/csharpier-arguments";
import { createJudge, formatAnyway, MAX_REQUEST_BYTES, mayFormatAnyway } from "./editor-requests";

const END = Buffer.of(3);

/**
 * Implements `monoignore csharpier pipe-files`. An editor sends a path and a text, each ended by
 * the byte 3, and gets the formatted text back in the same way. The answer is empty for an ignored
 * file.
 * https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/PipeMultipleFilesFormatter.cs
 */
export function servePipe(csharpier: Csharpier, parsed: Arguments, host: RunnerHost) {
  if (parsed.paths.length > 0 || parsed.flags.length > 0 || parsed.values.size > 0)
    throw new MonoignoreError("csharpier pipe-files takes no arguments");
  const input = host.input();

  // CSharpier keeps waiting for input after a SIGINT, so it is sent SIGTERM instead.
  return withChildren(async (run) => {
    let relayed = Promise.resolve(0);
    const code = await run([...csharpier.command, "pipe-files"], {
      stdio: "pipe",
      onStart(child) {
        relayed = relay(csharpier, input, child, host);
      },
    });
    input.destroy();
    return Math.max(code, await relayed);
  }, "SIGTERM");
}

/**
 * Answers the editor's requests until its input ends. Resolves to a non-zero exit code if a request
 * failed in monoignore, as opposed to in the CSharpier child process.
 */
async function relay(csharpier: Csharpier, input: Readable, child: ChildProcess, host: RunnerHost) {
  const isProtected = createJudge(host);
  const ask = connect(child, host);
  let code = 0;

  async function answer(name: string, text: Buffer | null): Promise<string | Buffer> {
    if (!name || !text)
      throw new MonoignoreError("the request has no path, or is larger than 32 MiB");
    const path = platform.resolve(host.cwd, name);
    if (isProtected(path)) return "";
    const { reply, hasComplained } = await ask(name, text);
    const isSkipped = reply.length === 0 && text.length > 0 && !hasComplained;
    if (!isSkipped || !mayFormatAnyway(csharpier, path)) return reply;
    const { isOk, stdout, stderr } = await formatAnyway(csharpier, path, text);
    host.printError(stderr);
    if (!isOk) code ||= 1;
    return stdout;
  }

  let name: string | undefined;
  for await (const field of readFields(input, MAX_REQUEST_BYTES)) {
    if (name === undefined) {
      if (!field) {
        host.notify("the path of a request is longer than 32 MiB");
        code = 2;
        break;
      }
      // A .NET program writes a byte-order mark at the start of a pipe, so it is removed from the
      // path.
      name = field.toString().replace(/^\ufeff+/, "");
      continue;
    }
    const reply = await answer(name, field).catch((error: unknown) => {
      host.notify(causeOf(error));
      code = 2;
      return "";
    });
    host.print(Buffer.concat([Buffer.from(reply), END]));
    name = undefined;
  }
  child.stdin?.end();
  return code;
}

function connect({ stdin, stdout, stderr }: ChildProcess, host: RunnerHost) {
  const replies = readFields(stdout!);
  let complaints = 0;
  stdin!.on("error", () => {});
  stderr!.on("data", (chunk: Buffer) => {
    complaints++;
    host.printError(chunk);
  });

  return async (name: string, text: Buffer) => {
    const before = complaints;
    stdin!.write(Buffer.concat([Buffer.from(name), END, text, END]));
    const { value: reply } = await replies.next();
    if (!reply) throw new MonoignoreError(`CSharpier ended before it answered for ${name}`);
    if (reply.length === 0) await afterPendingOutput();
    return { reply, hasComplained: complaints > before };
  };
}

/**
 * Splits a stream into the fields that end in the END byte. A field that is longer than `limit`
 * comes out as null, as soon as it passes that limit. Unfinished data at the end is dropped, as
 * CSharpier does, and a stream error counts as the end.
 */
async function* readFields(
  stream: Readable,
  limit = Infinity,
): AsyncGenerator<Buffer | null, undefined> {
  let pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (let chunk of stream as AsyncIterable<Buffer>) {
      for (let end = chunk.indexOf(END); end >= 0; end = chunk.indexOf(END)) {
        if (size <= limit)
          yield size + end > limit ? null : Buffer.concat([...pieces, chunk.subarray(0, end)]);
        [pieces, size, chunk] = [[], 0, chunk.subarray(end + 1)];
      }
      if (size > limit) continue;
      if ((size += chunk.length) > limit) yield null;
      else pieces.push(chunk);
    }
  } catch {
    return;
  }
}
