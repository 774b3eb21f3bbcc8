/**
 * The only place where text becomes code. Keys come from users, so under the `js` tag a plain string
 * is always quoted, and live values go in by reference.
 */

import { quote } from '../value/built-ins.js'

class Reference {
  constructor(readonly value: unknown) {}
}

type Part = string | Reference | Fragment

class Fragment {
  // Private, so that nothing but this module can make or forge trusted text.
  readonly #parts: readonly Part[]

  constructor(parts: readonly Part[]) {
    this.#parts = parts
  }

  static render(fragment: Fragment, names: Map<unknown, string>): string {
    let text = ''
    for (const part of fragment.#parts) {
      if (typeof part === 'string') text += part
      else if (part instanceof Reference) {
        if (!names.has(part.value)) names.set(part.value, `$${names.size}`)
        text += names.get(part.value)
      } else text += Fragment.render(part, names)
    }
    return text
  }
}

export type Source = Fragment
type Insert = Source | readonly Source[] | string | number

/** Makes source from the literal text of a template. Strings and numbers go in as literals. */
export function js(literals: TemplateStringsArray, ...inserts: readonly Insert[]): Source {
  const parts: Part[] = [literals[0]!]
  for (let i = 0; i < inserts.length; i++) parts.push(toPart(inserts[i]!), literals[i + 1]!)
  return new Fragment(parts)
}

function toPart(insert: Insert): Part {
  if (typeof insert === 'string') return quote(insert)
  if (typeof insert === 'number') return `${insert}`
  return insert instanceof Fragment ? insert : new Fragment(insert.map(toPart))
}

/** Source that evaluates to a live value. */
export function ref(value: unknown): Source {
  return new Fragment([new Reference(value)])
}

/**
 * V8 does not cache code that has a tagged template. Its cache would make writers of the same text
 * share their type feedback, and on Node 26 would keep evicted ones alive.
 */
const UNCACHED = '(() => {})``;'

/** Evaluates a function expression. Its `toString` shows the generated code. */
export function instantiate<Result>(source: Source): Result {
  const names = new Map<unknown, string>()
  const body = Fragment.render(source, names)
  const bindings = [...names.values()].map((name, index) => `const ${name} = refs[${index}];`)
  const text = `'use strict'; ${UNCACHED} ${bindings.join(' ')}\nreturn (${body})`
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
