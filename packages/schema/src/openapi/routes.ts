import { pathToRegexp, type Token, TokenData } from 'path-to-regexp'

// Finds the operation of a request as Express and @koa/router find its handler, and with their
// library: in any letter case, with or without a last slash, and on the path as it was sent.

interface Route<Target> {
  readonly segments: readonly string[]
  /** For each segment: 0 if it is text, 1 if it is text and templates, and 2 if it is a template. */
  readonly looseness: string
  /** Each segment that has no template, as a client sends it and in lower case. */
  readonly plain: readonly (string | undefined)[]
  readonly target: Target
  pattern: RegExp | undefined
}

const TEMPLATE = /(?:\{[^{}]*\})+/

export class Routes<Target> {
  /** By method and count of segments, with concrete paths before templated ones. */
  readonly #groups = new Map<string, Route<Target>[]>()
  /** The paths without a template again, as they are spelt, which saves most requests the search. */
  readonly #concrete = new Map<string, Target>()
  /** The first target for each method and path, with all templates spelt alike. */
  readonly #firsts = new Map<string, Target>()

  /** Returns the earlier target that takes all requests of this one, if there is one. */
  add(method: string, template: string, target: Target): Target | undefined {
    const segments = segmentsOf(template.replace(/[?#].*/s, ''))
    const looseness = segments
      .map((segment) => (!TEMPLATE.test(segment) ? 0 : segment.replace(TEMPLATE, '') ? 1 : 2))
      .join('')
    const key = `${method} ${segments.length}`
    const group = this.#groups.get(key) ?? []
    const plain = segments.map((text, n) =>
      looseness[n] === '0' ? encoded(text).toLowerCase() : undefined,
    )
    const route = { segments, looseness, plain, target, pattern: undefined }
    const later = group.findIndex((other) => isBefore(route, other))
    group.splice(later < 0 ? group.length : later, 0, route)
    this.#groups.set(key, group)
    const spelt = `${method} /${segments.join('/')}`
    if (!/[12]/.test(looseness) && !this.#concrete.has(spelt)) this.#concrete.set(spelt, target)
    const form = spelt.split(TEMPLATE).join('{}')
    const twin = this.#firsts.get(form)
    this.#firsts.set(form, twin ?? target)
    return twin
  }

  /** `handlerPath` is the pattern of the route that the framework has matched, if it tells. */
  find(method: string, path: string, handlerPath: unknown): Target | undefined {
    // Other middleware, such as a proxy's, may have tidied the path before the router saw it.
    return (
      this.#concrete.get(`${method} ${path}`) ??
      this.#match(method, segmentsOf(path), handlerPath) ??
      this.#match(method, tidied(path), handlerPath)
    )
  }

  #match(method: string, segments: readonly string[], handlerPath: unknown): Target | undefined {
    const group = this.#groups.get(`${method} ${segments.length}`) ?? []
    const path = `/${segments.join('/')}`
    const lower = segments.map((segment) => segment.toLowerCase())
    // Comparing the plain segments first saves making and running most patterns.
    const matches = (route: Route<Target>): boolean =>
      route.plain.every((text, n) => text === undefined || text === lower[n]) &&
      patternOf(route).test(path)
    const first = group.find(matches)
    const otherCase = first?.segments.find((text, n) => differsInCase(text, segments[n]!))
    if (otherCase === undefined) return first?.target
    // A router that minds case takes `/users/ME` to `/users/:id`, and one that does not to `/users/me`.
    const exact = group.find(
      (route) =>
        matches(route) && !route.segments.some((text, n) => differsInCase(text, segments[n]!)),
    )
    const handler = typeof handlerPath === 'string' ? handlerPath.toLowerCase() : ''
    const mindsCase =
      handler.includes(':') && !segmentsOf(handler).includes(otherCase.toLowerCase())
    return (exact && (mindsCase || exact.looseness === first!.looseness) ? exact : first!).target
  }
}

/** The path of a request's URL, which a client may send with its scheme and host. */
export function pathOf(url: string): string {
  const end = url.search(/[?#]/)
  const path = end < 0 ? url : url.slice(0, end)
  return path.startsWith('/') ? path : path.replace(/^[^/\\]*[/\\]{2}[^/\\]*/, '')
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter((segment) => segment !== '')
}

/** The segments with backslashes, dot segments, `;` parameters and needless escapes resolved. */
function tidied(path: string): string[] {
  const decoded = path.replace(/%[0-7][\da-f]/gi, (code) => decodeURIComponent(code))
  const segments: string[] = []
  for (const segment of segmentsOf(
    decoded
      .replaceAll('\\', '/')
      .replace(/;[^/]*/g, '')
      .trim(),
  )) {
    if (segment === '..') segments.pop()
    else if (segment !== '.') segments.push(encoded(segment))
  }
  return segments
}

function differsInCase(text: string, sent: string): boolean {
  return text !== sent && text.toLowerCase() === sent.toLowerCase()
}

function isBefore(route: Route<unknown>, other: Route<unknown>): boolean {
  if (route.looseness !== other.looseness) return route.looseness < other.looseness
  // `{name}.tar.gz` is more concrete than `{name}.{type}`.
  const textLength = ({ segments }: Route<unknown>): number =>
    route.looseness.includes('1') ? segments.join('').split(TEMPLATE).join('').length : 0
  return textLength(route) > textLength(other)
}

function patternOf(route: Route<unknown>): RegExp {
  if (route.pattern === undefined) {
    const texts = `/${route.segments.join('/')}`.split(TEMPLATE)
    const tokens = texts.flatMap((text, n): Token[] => [
      ...(n === 0 ? [] : [{ type: 'param', name: `p${n}` } as const]),
      ...(text === '' ? [] : [{ type: 'text', value: encoded(text) } as const]),
    ])
    route.pattern = pathToRegexp(new TokenData(tokens)).regexp
  }
  return route.pattern
}

/** Text as a client sends it. */
function encoded(text: string): string {
  return text.toWellFormed().replace(/[^!-~]+/g, encodeURIComponent)
}
