import {
  type Guide,
  INSTANT,
  instantText,
  type Layout,
  Verbatim,
} from '@pooled-json/core/for-schemas'
import { ObjectLayout } from '../write/object-layout.js'
import { type Inspector, stepIn } from './inspect.js'
import { Lineage } from './lineage.js'

/** All layouts of a dry run keep everything, so a container inside itself is a cycle under any two. */
const KEEPS_ALL = {}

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

  #original: unknown = undefined
  /** The schema's own guide, if the value leads back to a container around it. */
  #real: Guide | undefined = undefined

  /**
   * @param outer The value's container, or the schema's guide if the value is the top level.
   * @param holder The copy of that container. The value is copied to `holder[slot]`.
   */
  constructor(
    private readonly outer: Lineage | Guide,
    private readonly key: string | number,
    private readonly holder: Copy,
    private readonly slot: string | number,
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
    else return this.#acceptContainer(value, original)
    return value
  }

  #acceptContainer(container: object, original: unknown): object | undefined {
    const { outer, key } = this
    this.#original = original
    if (!(outer instanceof Lineage) || !outer.leadsBack(key, original, container)) return container
    const ruling = outer.rulingOn(key)
    this.#keep(container)
    if (typeof ruling !== 'string') this.#real = ruling
    return ruling === 'stripped' ? undefined : container
  }

  enter(container: object, isList: boolean): Layout | undefined {
    if (this.#real !== undefined) return this.#real.enter(container, isList)
    const lineage = new Lineage(this.outer, this.key, this.#original, container, isList)
    const copy: Copy = isList ? [] : Object.create(unwrittenOf(container))
    this.#keep(copy)
    const { known, inspector } = this
    const layout = known?.guide.onlyLayout?.(isList)
    const guideFor = (key: string | number): Guide => {
      if (typeof key === 'string') {
        const guide = layout instanceof ObjectLayout ? layout.guideFor(key) : undefined
        const property = guide && { guide, path: known!.path + stepIn(layout!, key) }
        return new Recorder(lineage, key, copy, key, property, inspector)
      }
      if (!layout?.isFixed) return new Recorder(lineage, key, copy, key, undefined, inspector)
      // Only the last item is kept, so that a cursor takes no more memory than it would without us.
      const item = { guide: layout.guideFor(0)!, path: `${known!.path}/*` }
      if (key > 0) inspector.inspect(item.guide, copy[0], item.path)
      return new Recorder(lineage, key, copy, 0, item, inspector)
    }
    return { isFixed: false, identity: KEEPS_ALL, learned: undefined, keys: Object.keys, guideFor }
  }

  #keep(value: unknown): void {
    Object.defineProperty(this.holder, this.slot, {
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
