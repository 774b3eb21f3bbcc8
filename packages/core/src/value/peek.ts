export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Reads an own property without running a getter. An accessor property gives `undefined`. */
export function peek(container: object, key: string | number): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(container, key)
  return descriptor !== undefined && Object.hasOwn(descriptor, 'value')
    ? descriptor.value
    : undefined
}
