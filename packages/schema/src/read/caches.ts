/** Shares values by a text key, for only as long as something else holds them. */
export class WeakCache<Value extends object> {
  readonly #entries = new Map<string, WeakRef<Value>>()
  readonly #cleaner = new FinalizationRegistry<string>((key) => {
    if (this.get(key) === undefined) this.#entries.delete(key)
  })

  get(key: string): Value | undefined {
    return this.#entries.get(key)?.deref()
  }

  delete(key: string): void {
    this.#entries.delete(key)
  }

  set(key: string, value: Value): Value {
    this.#entries.set(key, new WeakRef(value))
    this.#cleaner.register(value, key)
    return value
  }
}

/** Works a result out once for each object, and keeps it for as long as that lives. */
export function memoized<Key extends object, Value>(
  make: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    const value = known.get(key)
    return (
      value !== undefined || known.has(key) ? value : known.set(key, make(key)).get(key)
    ) as Value
  }
}
