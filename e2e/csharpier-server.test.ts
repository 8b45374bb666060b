import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { buildCase, casesFor, rootFlag } from "./support/cases";
import { restoreCsharpier, VERSIONS, withCsharpier, withDotnet } from "./support/csharpier";
import { startPipe, startServer } from "./support/csharpier-clients";
import { describeWith, sandbox, UGLY_CS } from "./support/sandbox";

const PRETTY_CS = "class A { }\n";

// CSharpier alone would format a/P.cs, and skip all of gen.
const RULES = {
  ".csharpierignore": "P.cs\n",
  "a/.csharpierignore": "x\n",
  ".gitignore": "gen/\n",
  ".monoignore": "!gen/\n",
  "gen/.csharpierrc": '{ "indentSize": 1 }',
};

const processes = () =>
  execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));

const descendantsOf = (parent, all = processes()) =>
  all.flatMap((each) =>
    each.parent === parent ? [each.pid, ...descendantsOf(each.pid, all)] : [],
  );

async function expectAllEnd(pids) {
  const alive = () => processes().filter(({ pid }) => pids.includes(pid));
  for (let tries = 0; tries < 300 && alive().length > 0; tries++) await sleep(100);
  expect(alive()).toEqual([]);
}

describeWith("dotnet")("the cases", () => {
  const cases = casesFor("csharpier", [".cs"]);

  test.each(cases)("through server and pipe-files: $name", async (spec) => {
    const box = withCsharpier(buildCase(spec));
    const options = { cwd: spec.cwd, flags: rootFlag(spec) };
    const [server, pipe] = [await startServer(box, options), startPipe(box, options)];
    const answers = {};
    for (const name of [...spec.kept, ...spec.skipped]) {
      const path = `${box.top}/${name}`;
      const { status, formattedFile } = await server.format(path, UGLY_CS);
      answers[name] = [status, formattedFile, await pipe.format(path, UGLY_CS)];
    }
    expect(answers).toEqual(
      Object.fromEntries([
        ...spec.kept.map((name) => [name, ["Formatted", PRETTY_CS, PRETTY_CS]]),
        ...spec.skipped.map((name) => [name, ["Ignored", null, ""]]),
      ]),
    );
  });
});

describeWith("dotnet").each(VERSIONS)("in front of CSharpier %s", (version) => {
  const NESTED = "class A { int é; }";
  const REQUESTS = [
    ["a/P.cs", UGLY_CS, "Ignored", ""],
    ["a/../a/K.cs", UGLY_CS, "Formatted", PRETTY_CS],
    ["a/K.g.cs", UGLY_CS, "Ignored", ""],
    ["a/K.vb", "x", "UnsupportedFile", ""],
    ["a/K.cs", "class {", "Failed", ""],
    ["gen/K.cs", NESTED, "Formatted", "class A\n{\n int é;\n}\n"],
    ["gen/K.vb", "x", "UnsupportedFile", ""],
    ["gen/K.cs", "class {", "Failed", ""],
  ];

  test("server gives each kind of file its status", async () => {
    const box = withCsharpier(sandbox(RULES), version);
    const server = await startServer(box);
    for (const [name, text, status, formatted] of REQUESTS) {
      expect({ name, ...(await server.format(name, text)) }).toEqual({
        name,
        code: 200,
        status,
        formattedFile: formatted || null,
        errorMessage: status === "Failed" ? expect.stringMatching(/errors/) : null,
      });
    }
  });

  test("pipe-files answers in order, however the requests are cut up", () => {
    const box = withCsharpier(sandbox(RULES), version);
    const input = REQUESTS.map(([name, text]) => `${name}\x03${text}\x03`).join("");
    const { status, stdout, stderr } = box.run(["csharpier", "pipe-files"], { input });
    expect([status, stdout]).toEqual([1, REQUESTS.map((request) => `${request[3]}\x03`).join("")]);
    expect(stderr).toMatch(/a\/K\.cs - Was not formatted due to[^]*gen\/K\.cs - Was not/);
  });
});

describeWith("dotnet")("a server that runs for days", () => {
  const setUp = (files = RULES) => withCsharpier(sandbox(files));
  const statusOf = async (server, path) => (await server.format(path, UGLY_CS)).status;

  test("follows edits, and fails while a verdict cannot be had", async () => {
    const box = setUp();
    const [server, pipe] = [await startServer(box), startPipe(box)];
    const ask = async () => [
      await statusOf(server, "a/K.cs"),
      await pipe.format("a/K.cs", UGLY_CS),
    ];
    expect(await ask()).toEqual(["Formatted", PRETTY_CS]);

    box.write({ "a/.monoignore": { link: "../rules" } });
    await sleep(2000);
    expect(await ask()).toEqual(["Failed", ""]);
    expect((await server.format("a/K.cs", UGLY_CS)).errorMessage).toContain("a/.monoignore");

    box.write({ rules: "K.cs\n" });
    await sleep(2000);
    expect(await ask()).toEqual(["Ignored", ""]);
    expect(await pipe.end()).toEqual({ code: 2, signal: null });
    expect(pipe.stderr()).toContain("a/.monoignore");
  });

  test("pipe-files refuses a request of more than 32 MiB, and answers the next", () => {
    const input = `K.cs\x03${" ".repeat(2 ** 25 + 1)}\x03K.cs\x03${UGLY_CS}\x03`;
    expect(setUp().run(["csharpier", "pipe-files"], { input })).toEqual({
      status: 2,
      stdout: `\x03${PRETTY_CS}\x03`,
      stderr: expect.stringContaining("larger than 32 MiB"),
    });
  });

  test.each(["", "K.cs\x03"])("pipe-files does not wait for the end of %j and 32 MiB", (start) => {
    const input = start + " ".repeat(2 ** 25 + 1);
    expect(setUp().run(["csharpier", "pipe-files"], { input })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("than 32 MiB"),
    });
  });

  test("judges a file from its own top, and bears with a warm-up in no folder", async () => {
    const box = setUp({
      ...RULES,
      "../other/.monoignore": "O.cs\n",
      "Link.cs": { link: "a/P.cs" },
    });
    box.git(["init", "-q", "../other"]);
    const server = await startServer(box);
    await server.format(`${box.scratch}/1700000000000/Test.cs`, UGLY_CS);
    const paths = ["other/O.cs", "other/P.cs", "top/O.cs", "top/Link.cs"];
    expect(
      await Promise.all(paths.map((path) => statusOf(server, `${box.scratch}/${path}`))),
    ).toEqual(["Ignored", "Formatted", "Formatted", "Ignored"]);
  });

  test("keeps CSharpier's warnings out of a file that it would have skipped", async () => {
    const server = await startServer(setUp({ ...RULES, "gen/.csharpierrc": "" }));
    expect((await server.format("gen/K.cs", UGLY_CS)).formattedFile).toBe(PRETTY_CS);
  });

  test("keeps answers apart, also long ones and past the life of a connection", async () => {
    const server = await startServer(setUp());
    const textOf = (index) => `// ${"é".repeat(index === 0 ? 200_000 : index)}\n`;
    const ask = async (index) =>
      expect((await server.format("K.cs", textOf(index))).formattedFile).toBe(textOf(index));
    for (let index = 1; index <= 120; index++) await ask(index);
    await Promise.all([0, 1, 2, 3].map(ask));
  });

  test("refuses what is malformed or oversized, and goes on", async () => {
    const server = await startServer(setUp());
    const request = JSON.stringify({ fileName: "K.cs", fileContents: UGLY_CS });
    for (const [code, body, more] of [
      [400, "{"],
      [400, "null"],
      [400, '{ "fileName": 1, "fileContents": "" }'],
      [200, '{ "fileName": "a\\u0000.cs", "fileContents": "" }'],
      [413, Buffer.alloc(33 * 1024 * 1024, " ")],
      [405, request, { path: "/other" }],
      [403, request, { headers: { host: "example.test" } }],
    ])
      expect(await server.send(body, more)).toMatchObject({ code, status: "Failed" });

    const cutShort = net.connect(server.port, "127.0.0.1").resume();
    cutShort.end("POST /format HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 99\r\n\r\n{");
    await once(cutShort, "close");
    expect(await statusOf(server, "K.cs")).toBe("Formatted");
  });

  test("listens on loopback only, at the port that it is given", async () => {
    const box = setUp();
    const first = await startServer(box);
    if (process.platform === "linux") {
      const port = first.port.toString(16).toUpperCase().padStart(4, "0");
      const listening = new RegExp(`\\w+(?=:${port} 0+:0000 0A)`, "g");
      expect(fs.readFileSync("/proc/net/tcp", "utf8").match(listening)).toEqual(["0100007F"]);
    }
    const args = ["--server-port", String(first.port)];
    expect(box.run(["csharpier", "server", ...args])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(`cannot listen on port ${first.port}`),
    });
    await first.stop();
    expect((await startServer(box, { args })).port).toBe(first.port);
  });

  test.each(["SIGINT", "SIGTERM", "SIGKILL"])("leaves no child behind after %s", async (signal) => {
    restoreCsharpier();
    const box = withDotnet(sandbox(RULES));
    const [server, pipe] = [await startServer(box), startPipe(box)];
    expect([await statusOf(server, "K.cs"), await pipe.format("K.cs", UGLY_CS)]).toEqual([
      "Formatted",
      PRETTY_CS,
    ]);
    const children = [server, pipe].flatMap(({ child }) => descendantsOf(child.pid));
    expect(children.length).toBeGreaterThanOrEqual(4);
    await Promise.all([server.stop(signal), pipe.stop(signal)]);
    await expectAllEnd(children);
  });

  test("ends when CSharpier does, so that the editor can start it again", async () => {
    const box = setUp();
    const [server, pipe] = [await startServer(box), startPipe(box)];
    await Promise.all([statusOf(server, "K.cs"), pipe.format("K.cs", UGLY_CS)]);
    for (const { child } of [server, pipe]) process.kill(descendantsOf(child.pid)[0], "SIGKILL");
    expect([(await server.exited).code, (await pipe.exited).code]).toEqual([137, 137]);
  });
});
