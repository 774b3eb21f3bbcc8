import { cycleFault } from '../write/fault.js'
import { js, ref, type Source } from './source.js'

/** The parts in which the writers of arrays, maps and records differ. */
export interface ContainerSource {
  /** Runs first, and may return to pass the container on. */
  readonly guard: Source
  readonly opener: number
  readonly closer: number
  /** Whether members get compiled writers, which must then find this container as an ancestor. */
  readonly isParent: boolean
  readonly members: Source
}

/** The source of a `Writer`. */
export function writerSource(parts: ContainerSource): Source {
  return js`function write(out, container, pos, depth) {
    ${parts.guard}
    const ancestors = out.nesting.ancestors;
    for (let i = 0; i < depth; i++) if (ancestors[i] === container) throw ${ref(cycleFault)}();
    ${parts.isParent ? js`ancestors[depth] = container;` : []}
    let separator = ${parts.opener};
    ${parts.members}
    if (pos > out.limit) pos = out.makeRoom(pos, 0);
    if (separator === ${parts.opener}) {
      out.view.setUint16(pos, ${parts.opener | (parts.closer << 8)}, true);
      return pos + 2;
    }
    out.view.setUint8(pos, ${parts.closer});
    return pos + 1;
  }`
}

/**
 * Source that writes members, counting them in `index`. `park` saves the progress when anything is
 * thrown, for an error's path or for a stream to resume.
 */
export function parkingSource(members: Source, park: Source): Source {
  return js`let index = 0, original, value, view, method, end;
    try {
      ${members}
    } catch (thrown) {
      ${park}
      throw thrown;
    }`
}
