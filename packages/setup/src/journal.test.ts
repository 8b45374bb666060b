import fs from "node:fs";
import { scratchRepository } from "test-support/repository";
import { Journal, withJournal } from "./journal";

const LINES = "a\nb\nc\nd\ne\n";

function writeGroup() {
  const box = scratchRepository({ old: LINES, gone: "gone" }, { repository: false });
  const journal = new Journal();
  journal.write([
    { path: `${box.top}/gone`, content: undefined },
    { path: `${box.top}/old`, content: `ours\n${LINES}` },
    { path: `${box.top}/folder/new`, content: "new" },
  ]);
  return { box, journal, list: () => fs.readdirSync(box.top, { recursive: true }).sort() };
}

test("takes back what it created, edited and deleted", () => {
  const { box, journal, list } = writeGroup();
  expect(list()).toEqual(["folder", "folder/new", "old"]);
  journal.takeBack();
  expect([list(), box.read("old"), box.read("gone")]).toEqual([["gone", "old"], LINES, "gone"]);
});

test.each([
  ["old", `ours, and theirs\n${LINES}`],
  ["folder/new", "theirs"],
  ["gone", "theirs"],
])("leaves every edit if someone changed %s", (name, text) => {
  const { box, journal, list } = writeGroup();
  box.write({ [name]: text });
  const before = list();
  expect(() => journal.takeBack()).toThrow(`${name} was changed by someone else`);
  expect([list(), box.read(name)]).toEqual([before, text]);
});

test("writes nothing of a group if a file has changed since it was planned", () => {
  const box = scratchRepository({ a: "a", b: "theirs" }, { repository: false });
  const edit = (name) => ({
    path: `${box.top}/${name}`,
    content: "ours",
    basedOn: Buffer.from(name),
  });
  expect(() => new Journal().write([edit("a"), edit("b")])).toThrow("changed by someone else");
  expect([box.read("a"), box.read("b")]).toEqual(["a", "theirs"]);
});

test("keeps a file's mode, its hard links and a link to it", () => {
  const files = { linked: "a", script: "a", link: { link: "script" } };
  const box = scratchRepository(files, { repository: false });
  fs.linkSync(`${box.top}/linked`, `${box.top}/twin`);
  fs.chmodSync(`${box.top}/script`, 0o751);
  new Journal().write(["linked", "link"].map((it) => ({ path: `${box.top}/${it}`, content: "b" })));
  expect(["twin", "script"].map(box.read)).toEqual(["b", "b"]);
  expect(fs.statSync(`${box.top}/script`).mode & 0o777).toBe(0o751);
});

test("takes its edits back if the work fails", async () => {
  const box = scratchRepository({ a: "a" }, { repository: false });
  const work = (journal) => {
    journal.write([{ path: `${box.top}/a`, content: "ours" }]);
    throw new Error("failed");
  };
  await expect(withJournal(() => {}, work)).rejects.toThrow("failed");
  expect(box.read("a")).toBe("a");
});
