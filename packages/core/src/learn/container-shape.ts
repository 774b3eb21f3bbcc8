import type { Slot } from '../codegen/plan.js'
import { writeContainer } from '../write/generic.js'
import type { Guide, Layout, Writer } from '../write/guide.js'
import type { Sketch } from './sketch.js'

/** A visit weighs as much as 16 members, so a container is compiled by its 16th visit. */
const VISIT = 16
const HOT = 256
/** A new writer starts unoptimized, so each rewrite needs four times the evidence of the last. */
const RELUCTANCE = 4

/** What was seen in the containers at one place. It compiles itself when it is hot. */
export abstract class ContainerShape implements Layout {
  writer: Writer | undefined = undefined
  /** Through which the writers of outer containers call this one. */
  readonly slot: Slot
  readonly depth: number
  #isStale = true
  #heat = 0
  #threshold: number

  constructor(
    protected readonly sketch: Sketch,
    readonly outer: ContainerShape | undefined,
  ) {
    this.depth = outer === undefined ? 0 : outer.depth + 1
    this.#threshold = sketch.isEager ? 2 * VISIT : HOT
    this.slot = {
      write: (out, container, pos, depth): number => {
        this.visit()
        return writeContainer(out, container, this, pos, depth)
      },
    }
  }

  abstract keys(container: object): readonly string[]
  abstract member(key: string | number): Guide | undefined
  protected abstract compile(): Writer

  read(container: object, key: string): unknown {
    return (container as Record<string, unknown>)[key]
  }

  /** Counts a container that no compiled writer took. */
  visit(): void {
    if (this.#isStale) this.#warm(VISIT)
  }

  /** Counts a member that no fast path took. `isNews` if a new writer would take it. */
  noteMember(isNews: boolean): void {
    if (isNews) this.#isStale = true
    if (this.#isStale) this.#warm(this.writer === undefined ? 1 : VISIT)
  }

  #warm(heat: number): void {
    this.#heat += heat
    if (this.#heat < this.#threshold) return
    this.#heat = 0
    this.sketch.tryToCompile(() => {
      this.writer = this.slot.write = this.compile()
      this.#isStale = false
      if (!this.sketch.isEager) this.#threshold *= RELUCTANCE
    })
  }
}
