let listed: object | undefined
let listedKeys: readonly string[] = []

/**
 * Saves listing the keys of a huge object twice, which is a quarter of the work of writing it. No
 * user code may run before the writer reaches the object.
 */
export function rememberKeys(container: object, keys: readonly string[]): void {
  listed = container
  listedKeys = keys
}

export function forgetKeys(): void {
  if (listed === undefined) return
  listed = undefined
  listedKeys = []
}

/** `Object.keys`, or what was remembered of it. */
export function keysOf(container: object): readonly string[] {
  if (container !== listed) return Object.keys(container)
  const keys = listedKeys
  forgetKeys()
  return keys
}
