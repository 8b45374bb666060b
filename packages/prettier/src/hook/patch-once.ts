/** Maps the name of each patched built-in to the function that restores the original. */
const pending = new Map<PropertyKey, () => void>();

/**
 * Temporarily replaces a built-in, to intercept one call that Prettier is about to make
 * synchronously. The patch should call `restore` when it is used. If it is never used, the original
 * is restored as soon as the running code returns or awaits.
 */
export function patchOnce<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  createPatch: (original: Owner[Name], restore: () => void) => Owner[Name],
): void {
  pending.get(name)?.();
  const original = owner[name];
  const restore = () => {
    if (owner[name] === patch) owner[name] = original;
  };
  const patch = createPatch(original, restore);
  owner[name] = patch;
  pending.set(name, restore);
  queueMicrotask(restore);
}
