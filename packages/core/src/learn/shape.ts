import { Expect, type ValuePlan } from '../codegen/plan.js'
import { INSTANT } from '../write/date.js'
import type { Guide } from '../write/guide.js'
import type { ContainerShape } from './container-shape.js'
import { ListShape } from './list-shape.js'
import { ObjectShape } from './object-shape.js'
import type { Sketch } from './sketch.js'

/** Below this, the generic writer serves. */
const DEEPEST = 32
/** The code around a container's members takes about as much memory as two fields. */
const CONTAINER_PLACES = 2

/** What was seen at one place of a value. It watches whatever the generic writer writes there. */
export class Shape implements Guide {
  readonly takesBigInt = false
  #expects = 0
  #list: ListShape | undefined = undefined
  #object: ObjectShape | undefined = undefined

  constructor(
    private readonly sketch: Sketch,
    private readonly owner: ContainerShape | undefined,
  ) {}

  accept(value: unknown, original: unknown): unknown {
    const before = this.#expects
    const wasConverted = typeof original === 'object' && original !== value
    this.#expects |= expectationOf(value) | (wasConverted ? Expect.CONVERTIBLE : 0)
    this.owner?.noteMember(this.#expects !== before)
    return value
  }

  enter(container: object, isList: boolean): ContainerShape | undefined {
    const shape = (isList ? this.#list : this.#object) ?? this.#add(container, isList)
    if (shape?.writer === undefined) shape?.visit()
    return shape
  }

  plan(): ValuePlan {
    return {
      expects: this.#expects,
      array: this.#list?.slot,
      object: this.#object?.slot,
      guide: this,
    }
  }

  #add(container: object, isList: boolean): ContainerShape | undefined {
    const { sketch, owner } = this
    if ((owner?.depth ?? 0) >= DEEPEST || !sketch.tryToGrow(CONTAINER_PLACES)) return undefined
    if (isList) this.#list = new ListShape(sketch, owner)
    else this.#object = this.#enclosingLike(container) ?? new ObjectShape(sketch, owner)
    owner?.noteMember(true)
    return isList ? this.#list : this.#object
  }

  /** The nodes of a tree share one shape, which saves a writer for each of their places. */
  #enclosingLike(container: object): ObjectShape | undefined {
    let keys: readonly string[] | undefined
    for (let shape = this.owner; shape !== undefined; shape = shape.outer) {
      if (!(shape instanceof ObjectShape)) continue
      keys ??= Object.keys(container)
      if (shape.knows(keys)) return shape
    }
    return undefined
  }
}

function expectationOf(value: unknown): number {
  if (typeof value === 'string') return Expect.STRING
  if (typeof value === 'number') return Expect.NUMBER
  if (typeof value === 'boolean') return Expect.BOOLEAN
  if (value === null) return Expect.NULL
  if (value === undefined) return Expect.ABSENT
  return value === INSTANT ? Expect.DATE : 0
}
