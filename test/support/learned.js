// The kernel's memory shows which keys are learned. This must load before the kernel's first use.

const KEYS_END = 262_144
let memory
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, [module, imports]) {
    memory = imports?.env?.memory ?? memory
    return new Instance(module, imports)
  },
})

export const isLearned = (key) =>
  memory !== undefined && Buffer.from(memory.buffer, 0, KEYS_END).includes(`"${key}":`)
