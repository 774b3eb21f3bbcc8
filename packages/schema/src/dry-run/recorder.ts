import {
  type Guide,
  INSTANT,
  instantText,
  type Layout,
  Verbatim,
} from '@pooled-json/core/for-schemas'
import { ObjectLayout } from '../write/object-layout.js'
import { type Inspector, stepIn } from './inspect.js'

type Copy = Record<string | number, unknown>

/** A place of the real schema that no choice leads to, so that it is known before the value is. */
export interface Known {
  readonly guide: Guide
  readonly path: string
}

/**
 * A guide that lets everything through, and copies what the walker has read. The schema is then
 * tried on the copy, so that no getter and no `toJSON` runs again.
 */
export class Recorder implements Guide {
  readonly takes = 0
  readonly isDeclared = true
  readonly takesBigInt = false

  /** The value is copied to `holder[key]`. */
  constructor(
    private readonly holder: Copy,
    private readonly key: string | number,
    private readonly known: Known | undefined,
    private readonly inspector: Inspector,
  ) {}

  accept(value: unknown, original: unknown): unknown {
    const isContainer = typeof value === 'object' && value !== null && !(value instanceof Verbatim)
    if (value === INSTANT) this.#keep(new Date(instantText()))
    // Text that came from an object, such as a date of Luxon, may be cut to its day.
    else if (typeof value === 'string' && typeof original === 'object')
      this.#keep({ toJSON: () => value, toString: () => value })
    else if (!isContainer) this.#keep(typeof original === 'bigint' ? original : value)
    return value
  }

  enter(container: object, isList: boolean): Layout {
    const copy: Copy = isList ? [] : Object.create(unwrittenOf(container))
    this.#keep(copy)
    const { known, inspector } = this
    const layout = known?.guide.onlyLayout?.(isList)
    const member = (key: string | number): Guide => {
      if (typeof key === 'string') {
        const guide = layout instanceof ObjectLayout ? layout.member(key) : undefined
        return new Recorder(
          copy,
          key,
          guide && { guide, path: known!.path + stepIn(layout!, key) },
          inspector,
        )
      }
      if (!layout?.isFixed) return new Recorder(copy, key, undefined, inspector)
      // Only the last item is kept, so that a cursor takes no more memory than it would without us.
      const item = { guide: layout.member(0)!, path: `${known!.path}/*` }
      if (key > 0) inspector.inspect(item.guide, copy[0], item.path)
      return new Recorder(copy, 0, item, inspector)
    }
    return { isFixed: false, learned: undefined, keys: Object.keys, member }
  }

  #keep(value: unknown): void {
    Object.defineProperty(this.holder, this.key, {
      value,
      enumerable: true,
      configurable: true,
      writable: true,
    })
  }
}

/** Gives the members that only a schema would read, such as a class's getters. Each is read once. */
function unwrittenOf(container: object): object {
  return new Proxy(Object.create(null), {
    get(read: Copy, key: string | symbol): unknown {
      if (typeof key === 'symbol' || key === 'toJSON' || key in Object.prototype) return undefined
      const isWritten = Object.prototype.propertyIsEnumerable.call(container, key)
      if (!(key in read)) read[key] = isWritten ? undefined : Reflect.get(container, key)
      return read[key]
    },
  })
}
