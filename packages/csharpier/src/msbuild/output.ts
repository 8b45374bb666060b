/** The line of a failed `dotnet` command's output that says most. */
export function firstError(output: string): string {
  const lines = output.trim().split(/\s*\n\s*/);
  return lines.find((line) => /\berror\b/.test(line)) ?? lines[0]!;
}
