import uri from 'fast-uri'

/** A `$ref` in its two parts. */
export function splitReference(reference: string): [address: string, fragment: string] {
  const [address = '', fragment = ''] = reference.split(/#(.*)/s)
  return [address, fragment]
}

export function resolveUri(base: string, address: string): string {
  try {
    return uri.resolve(base, address.replace(/#$/, ''))
  } catch {
    // An id that is no URI still names its schema.
    return address
  }
}

/** A fragment as it is and decoded, since both spellings are in use. */
export function spellingsOf(fragment: string): string[] {
  try {
    return [...new Set([fragment, decodeURIComponent(fragment)])]
  } catch {
    return [fragment]
  }
}

export function stepsOf(pointer: string): string[] {
  const steps = pointer.split('/').slice(1)
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** What a JSON pointer leads to, by own members only. */
export function follow(root: unknown, pointer: string): unknown {
  let value = root
  for (const key of stepsOf(pointer)) {
    if (Object(value) !== value || !Object.hasOwn(value as object, key)) return undefined
    value = Reflect.get(value as object, key)
  }
  return value
}
