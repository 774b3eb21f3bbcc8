import { compileWriter } from '../codegen/compile.js'
import type { Slot } from '../codegen/plan.js'
import { writeContainer } from '../write/generic.js'
import type { Writer } from '../write/guide.js'
import { keysOf } from '../write/keys.js'
import { ContainerShape } from './container-shape.js'
import { KeyOrders } from './key-orders.js'
import type { Shape } from './shape.js'

/** What was seen in the objects at one place: records, until their keys prove to be data. */
export class ObjectShape extends ContainerShape {
  readonly #orders = new KeyOrders()
  readonly #fields = new Map<string, Shape>()
  /** Set once the objects count as maps. */
  #values: Shape | undefined = undefined

  keys(container: object): readonly string[] {
    const keys = keysOf(container)
    if (this.#values === undefined) this.#observe(keys)
    return keys
  }

  member(key: string | number): Shape | undefined {
    return this.#values ?? this.#fields.get(key as string)
  }

  /** Whether an object has keys that were seen here, and most of them. */
  knows(keys: readonly string[]): boolean {
    return 2 * keys.length > this.#fields.size && this.#orders.find(keys) !== undefined
  }

  protected compile(): Writer {
    if (this.#values !== undefined) {
      return compileWriter({ kind: 'map', layout: this, members: this.#values.plan() })
    }
    let otherwise: Slot = {
      write: (out, container, pos, depth): number =>
        writeContainer(out, container, this, pos, depth),
    }
    // Built from the rarest order up, so that the commonest guard runs first.
    const repeated = this.#orders.list.filter((order) => order.sightings > 1)
    for (const { keys } of repeated.sort((a, b) => a.sightings - b.sightings)) {
      const fields = keys.map((key) => ({ key, value: this.#fields.get(key)!.plan() }))
      otherwise = {
        write: compileWriter({ kind: 'record', layout: this, fields, reads: 'own', otherwise }),
      }
    }
    return otherwise.write
  }

  #observe(keys: readonly string[]): void {
    const known = this.#orders.find(keys)
    if (known !== undefined) {
      this.noteMember(++known.sightings === 2)
      return
    }
    const added = this.#orders.add(keys)
    if (added >= 0 && this.sketch.tryToGrow(added)) {
      for (const key of keys) {
        if (!this.#fields.has(key)) this.#fields.set(key, this.#newMember())
      }
    } else this.#becomeMap()
    this.noteMember(true)
  }

  #becomeMap(): void {
    this.#orders.list.length = 0
    this.#fields.clear()
    this.#values = this.#newMember()
  }

  #newMember(): Shape {
    return this.sketch.newShape(this)
  }
}
