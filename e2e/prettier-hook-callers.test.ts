import { expectSnapshotAloneAdded } from "./support/jest-snapshot";

test("under Prettier 3.0, Jest adds an inline snapshot to a protected test, and nothing else", () =>
  expectSnapshotAloneAdded({ version: "prettier-3.0" }));
