const identities = new WeakMap<object, string>();
let count = 0;

/** A short key that stands for this very object. */
export function identityOf(object: object): string {
  if (!identities.has(object)) identities.set(object, `#${++count}`);
  return identities.get(object)!;
}
