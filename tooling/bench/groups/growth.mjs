import { ours, compare, listing, monorepo, scratch } from "../jobs.mjs";
import { rootRules, write } from "../trees.mjs";

export default function () {
  const [small, large] = [50, 500].map((packages) => monorepo({ packages }));
  compare("`ls`, 500 packages", "50 packages", listing(large), listing(small), 9);
  const withRules = (count) => ({
    ...listing(large),
    before: () => write(`${large}/.gitignore`, rootRules(count)),
  });
  compare("`ls`, 3,000 rules", "300 rules", withRules(3000), withRules(300), 9);
  compare(
    "`ls`, 50 packages, ten times the ignored files",
    "as they are",
    listing(monorepo({ packages: 50, junk: 10 })),
    listing(small),
    21,
  );

  const stream = (count) => {
    const input = `${scratch}/stream-${count}`;
    write(
      input,
      Array.from({ length: count }, (_, index) => `packages/new-${index >> 3}/${index}.log\n`).join(
        "",
      ),
    );
    return { ...ours(small, "check-ignore", "--stdin"), input };
  };
  compare("`check-ignore --stdin`, 5 million new paths", "1 million", stream(5e6), stream(1e6), 1);
}
