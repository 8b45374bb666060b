export function hasFixFlag(args: readonly string[]): boolean {
  return args.some((argument) => /^--(no-)?fix(=|$)/.test(argument));
}
