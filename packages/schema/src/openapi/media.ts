import { isLineType } from '@pooled-json/http/responses'

const PLAIN_JSON = 'application/json'

interface Typed {
  readonly type: string
  readonly essence: string
}

/** A media type without its parameters, in lower case. */
export function essenceOf(type: string): string {
  const end = type.indexOf(';')
  return (end < 0 ? type : type.slice(0, end)).trim().toLowerCase()
}

/** Whether a JSON body can be sent under a media type or a range of them. */
export function mayBeJson(essence: string): boolean {
  return /json|^(?:\*|application)\/\*$/.test(essence)
}

/** The entry that describes a response of this `Content-Type`: the most specific one. */
export function mediaFor<Entry extends Typed>(
  all: readonly Entry[],
  type: string,
): Entry | undefined {
  const essence = essenceOf(type) || PLAIN_JSON
  const exact = all.filter((entry) => entry.essence === essence)
  if (exact.length === 1) return exact[0]
  if (exact.length > 1) return byParameters(exact, parametersOf(type))
  const ranges = [essence.replace(/\/.*\+/, '/*+'), essence.replace(/\/.*/, '/*'), '*/*']
  for (const range of ranges) {
    const entry = all.find((each) => each.essence === range)
    if (entry !== undefined) return entry
  }
  // The frameworks set this type by themselves, and lines are another way to write a list.
  if (essence === PLAIN_JSON && all.length === 1) return all[0]
  return isLineType(essence) ? mediaFor(all, PLAIN_JSON) : undefined
}

function byParameters<Entry extends Typed>(
  all: Entry[],
  given: readonly string[],
): Entry | undefined {
  const count = (entry: Entry): number => parametersOf(entry.type).length
  const matching = all.filter((entry) =>
    parametersOf(entry.type).every((each) => given.includes(each)),
  )
  return matching.sort((a, b) => count(b) - count(a))[0]
}

function parametersOf(type: string): string[] {
  const parameters = type.toLowerCase().replace(/[\s"]/g, '').split(';').slice(1)
  return parameters.filter((parameter) => !parameter.startsWith('charset='))
}
