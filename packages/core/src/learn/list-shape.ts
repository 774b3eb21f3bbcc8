import { compileWriter } from '../codegen/compile.js'
import type { Writer } from '../write/guide.js'
import { ContainerShape } from './container-shape.js'
import type { Shape } from './shape.js'

/** What was seen in the arrays at one place. */
export class ListShape extends ContainerShape {
  readonly #items: Shape = this.sketch.newShape(this)

  keys(): readonly string[] {
    return []
  }

  member(): Shape {
    return this.#items
  }

  protected compile(): Writer {
    return compileWriter({ kind: 'array', layout: this, members: this.#items.plan() })
  }
}
