import { expectSnapshotAloneAdded } from "../support/jest-snapshot";

test("Jest adds an inline snapshot to a protected test, and changes nothing else", () =>
  expectSnapshotAloneAdded({ version: "prettier" }));
