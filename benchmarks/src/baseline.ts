/** What pooled-json replaces, and the measure of every contender's bytes. */
export function nativeBytes(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value))
}
