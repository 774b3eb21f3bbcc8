import { readCorpus } from './corpus.js'
import { generatedMix, type Mix, narrowMix } from './mix.js'

/** A generated mix, or the path of a user's files. It can be sent to another process. */
export type MixName = 'plain' | 'dates' | 'narrow' | { readonly corpus: string }

export function mixNamed(name: MixName): Mix {
  if (typeof name === 'object') return { routes: readCorpus(name.corpus), shared: {} }
  return name === 'narrow' ? narrowMix() : generatedMix(name === 'dates')
}
