// Looks into a value before it is written, without running a getter.

const lookupGetter = Reflect.get(Object.prototype, '__lookupGetter__') as (
  this: object,
  key: string | number,
) => unknown

/** Stands for the value of a getter. */
export const HIDDEN: unique symbol = Symbol('hidden')

export function peek(container: object, key: string | number): unknown {
  if (lookupGetter.call(container, key) !== undefined) return HIDDEN
  return (container as Record<string | number, unknown>)[key]
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}
