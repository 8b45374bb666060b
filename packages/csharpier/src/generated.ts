const GENERATED_NAME = /^TemporaryGeneratedFile_|\.(designer|generated|g|g\.i)\.[^.]+$/i;

/** CSharpier goes by the name alone here, whatever the ending and the ignore files. */
export function skipsByItself(name: string): string | undefined {
  return GENERATED_NAME.test(name)
    ? "CSharpier takes the name for generated code, and skips it unless given --include-generated"
    : undefined;
}
