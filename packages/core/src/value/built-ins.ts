/** Whether a function is the built-in of that name, and not a wrapper, a Proxy or a bound copy. */
export function isBuiltIn(method: unknown, name: string): boolean {
  const source = typeof method === 'function' ? Function.prototype.toString.call(method) : ''
  return source.replace(/\s+/g, ' ') === `function ${name}() { [native code] }`
}

type Stringify = (value: unknown, ...format: unknown[]) => string | undefined

/** The built-in `JSON.stringify`, or `undefined` if it was replaced before this module loaded. */
export const stringify: Stringify | undefined = isBuiltIn(JSON.stringify, 'stringify')
  ? (JSON.stringify as Stringify)
  : undefined

/** Whether the app has replaced `JSON.stringify` with its own function. */
export function isStringifyPatched(): boolean {
  return JSON.stringify !== stringify
}

const SHORT_ESCAPES = new Map([...'\b\t\n\f\r"\\'].map((unit, n) => [unit, 'btnfr"\\'[n]]))

/** Quotes and escapes a string as JSON, even if `JSON.stringify` has been replaced. */
export function quote(text: string): string {
  if (stringify !== undefined) return stringify(text)!
  let quoted = '"'
  for (const character of text) {
    const letter = SHORT_ESCAPES.get(character)
    if (letter !== undefined) quoted += `\\${letter}`
    else if (character >= ' ' && character.isWellFormed()) quoted += character
    else quoted += `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  }
  return `${quoted}"`
}
