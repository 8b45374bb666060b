import { compare, monorepo, ours, prettier } from "../jobs.mjs";

export default function () {
  const top = monorepo({ packages: 10 });
  compare(
    "`prettier --check .`, 10 packages",
    "plain Prettier",
    ours(top, "prettier", "--check", "."),
    prettier(top, "--check", "."),
    5,
  );
}
