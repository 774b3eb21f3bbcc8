export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Reads an own member without running a getter. A member that has one counts as `undefined`. */
export function peek(container: object, key: string | number): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(container, key)
  return descriptor !== undefined && Object.hasOwn(descriptor, 'value')
    ? descriptor.value
    : undefined
}
