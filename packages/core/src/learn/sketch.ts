import { Allowance } from './allowance.js'
import type { ContainerShape } from './container-shape.js'
import { Shape } from './shape.js'

/** A place is a field or half a container: about 2 KiB once compiled and optimized. */
const MAX_PLACES = 2000

const allowance = new Allowance()

/** All that was learned of one kind of payload: a tree of shapes, bounded in size. */
export class Sketch {
  readonly root: Shape = this.newShape(undefined)
  /** How many places it has taken. */
  places = 0
  compilations = 0

  /**
   * @param hasRoom Whether the thread can spare more places.
   * @param isEager Compiles at the second visit and at any cost, to force the route in tests.
   */
  constructor(
    private readonly hasRoom: (places: number) => boolean,
    readonly isEager: boolean = false,
  ) {}

  newShape(owner: ContainerShape | undefined): Shape {
    return new Shape(this, owner)
  }

  tryToGrow(places: number): boolean {
    if (this.places + places > MAX_PLACES || !this.hasRoom(places)) return false
    this.places += places
    return true
  }

  tryToCompile(compile: () => void): void {
    if (this.isEager) compile()
    else if (!allowance.spend(compile)) return
    this.compilations++
  }
}
