/**
 * The only place where text becomes code. Keys come from users, so under the `js` tag a plain string
 * is always quoted, and live values go in by reference.
 */

class Reference {
  constructor(readonly value: unknown) {}
}

class Fragment {
  // Private, so that nothing but this module can make or forge trusted text.
  readonly #parts: readonly (string | Reference)[]

  constructor(parts: readonly (string | Reference)[]) {
    this.#parts = parts
  }

  static partsOf(fragment: Fragment): readonly (string | Reference)[] {
    return fragment.#parts
  }
}

export type Source = Fragment
type Insert = Source | readonly Source[] | string | number

/** Makes source from the literal text of a template. Strings and numbers go in as literals. */
export function js(literals: TemplateStringsArray, ...inserts: readonly Insert[]): Source {
  const parts: (string | Reference)[] = [literals[0]!]
  for (const [index, insert] of inserts.entries()) {
    if (typeof insert === 'string') parts.push(JSON.stringify(insert))
    else if (typeof insert === 'number') parts.push(`${insert}`)
    else for (const fragment of [insert].flat()) parts.push(...Fragment.partsOf(fragment))
    parts.push(literals[index + 1]!)
  }
  return new Fragment(parts)
}

/** Source that evaluates to a live value. */
export function ref(value: unknown): Source {
  return new Fragment([new Reference(value)])
}

export function join(sources: readonly Source[], separator: Source): Source {
  return js`${sources.flatMap((source, index) => (index === 0 ? [source] : [separator, source]))}`
}

let serial = 0

/** Evaluates a function expression. Its `toString` shows the generated code. */
export function instantiate<Result>(source: Source): Result {
  const names = new Map<unknown, string>()
  let body = ''
  for (const part of Fragment.partsOf(source)) {
    if (typeof part !== 'string' && !names.has(part.value)) names.set(part.value, `$${names.size}`)
    body += typeof part === 'string' ? part : names.get(part.value)
  }
  const bindings = [...names.values()].map((name, index) => `const ${name} = refs[${index}];`)
  // V8 shares type feedback between functions of the same text. The serial keeps each its own.
  const text = `'use strict'; /* ${serial++} */ ${bindings.join(' ')}\nreturn (${body.replace(/\n\s+/g, '\n')})`
  return new Function('refs', text)([...names.keys()])
}

function canGenerateCode(): boolean {
  try {
    return instantiate<() => boolean>(js`() => true`)()
  } catch {
    return false
  }
}

/** False under `--disallow-code-generation-from-strings`. */
export const CAN_GENERATE_CODE: boolean = canGenerateCode()
