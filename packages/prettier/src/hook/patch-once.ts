/** By the name of the built-in, how to take its patch back. */
const pending = new Map<PropertyKey, () => void>();

/**
 * Replaces a built-in for a call that Prettier is about to make, in the same synchronous stretch.
 * The patch restores the original when it is called. If it never is, that happens as soon as the
 * running code returns or awaits.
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
