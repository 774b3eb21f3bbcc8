/** Copying fewer items than this to the front of the array would cost more than the room that it frees. */
const LEAST_COMPACTED = 1024

/**
 * A first-in, first-out queue. Removing from the front of an array copies all other items, which takes quadratic
 * time when an app has written a million chunks without waiting for `drain`.
 */
export class Queue<Item> {
  private items: (Item | undefined)[] = []
  private head = 0

  get first(): Item | undefined {
    return this.items[this.head]
  }

  set first(item: Item) {
    this.items[this.head] = item
  }

  push(item: Item): void {
    this.items.push(item)
  }

  removeFirst(): void {
    const { items } = this
    items[this.head++] = undefined
    if (this.head >= items.length) this.clear()
    else if (this.head >= LEAST_COMPACTED && 2 * this.head >= items.length) {
      this.items = this.takeAll()
    }
  }

  takeAll(): Item[] {
    const all = this.items.slice(this.head) as Item[]
    this.clear()
    return all
  }

  clear(): void {
    this.items = []
    this.head = 0
  }
}
