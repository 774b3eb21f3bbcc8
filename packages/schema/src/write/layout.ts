import {
  type ContainerPlan,
  compileWriter,
  Fault,
  type Guide,
  type Layout,
  lazySlot,
  type Slot,
  type ValuePlan,
  type Writer,
  writeContainer,
} from '@pooled-json/core/internal'
import { readMember } from '../check/read-member.js'
import { describeTypes } from '../read/json-types.js'
import type { Rule } from '../read/rule.js'

/** What `undefined` means at a place: nothing is written, an error, or `null`. */
export type Presence = 'optional' | 'required' | 'item'

export interface PlannedGuide extends Guide {
  plan(): ValuePlan
}

/** Places hold layouts and layouts hold places. This is how a layout makes them. */
export type MakePlace = (
  rules: readonly Rule[],
  presence: Presence,
  isListed?: boolean,
) => PlannedGuide

export function missingFault(types: number, below: string): Fault {
  const details = { expected: describeTypes(types), actual: 'undefined' }
  const problem = `it is required: expected ${details.expected}, got undefined`
  return new Fault('ERR_SCHEMA_REQUIRED', problem, details, below)
}

/** The members of a container whose branches are all decided. It is compiled at its first use. */
export abstract class SchemaLayout implements Layout {
  /** Writes member by member, under this layout. */
  protected readonly generic: Slot = {
    write: (out, container, pos, depth): number => writeContainer(out, container, this, pos, depth),
  }
  readonly slot: Slot = lazySlot(() => this.writer ?? this.generic.write)
  #isPlanned = false
  #writer: Writer | undefined = undefined

  get writer(): Writer | undefined {
    if (!this.#isPlanned) {
      const plan = this.plan()
      this.#writer = plan && compileWriter(plan)
      this.#isPlanned = true
    }
    return this.#writer
  }

  /** Leaves all writing to the generic writer. */
  neverCompile(): this {
    this.#isPlanned = true
    return this
  }

  read(container: object, key: string): unknown {
    return readMember(container, key)
  }

  abstract keys(container: object): readonly string[]
  abstract member(key: string | number): Guide | undefined
  /** `undefined` where only the generic writer can follow the rules. */
  protected abstract plan(): ContainerPlan | undefined
}
