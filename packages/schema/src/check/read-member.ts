/** Reads a member, inherited ones too, but none that comes from `Object.prototype`. */
export function readMember(container: object, key: string): unknown {
  if (key in Object.prototype && !isHeldBelowObject(container, key)) return undefined
  return (container as Record<string, unknown>)[key]
}

function isHeldBelowObject(container: object, key: string): boolean {
  let holder: object | null = container
  while (holder !== null && holder !== Object.prototype) {
    if (Object.hasOwn(holder, key)) return true
    holder = Object.getPrototypeOf(holder)
  }
  return false
}
