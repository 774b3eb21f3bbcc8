import { join } from 'node:path'
import asc from 'assemblyscript/asc'
import { build } from 'rolldown'

/** Compiles core's kernel, with the numbers of the tape's format built in. Returns the WebAssembly. */
export async function compileKernel(core: string): Promise<Uint8Array> {
  const format = await constantsOf(join(core, 'src/tape/format.ts'))
  let binary: Uint8Array | undefined
  const flags = [
    ...['--optimizeLevel', '3', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='],
    ...[
      '--importMemory',
      '--initialMemory',
      `${format.PAGES}`,
      '--maximumMemory',
      `${format.PAGES}`,
    ],
    ...Object.entries(format).flatMap(([name, value]) => ['--use', `${name}=${value}`]),
  ]
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', join(core, 'kernel'), '--outFile', 'kernel.wasm', ...flags],
    {
      writeFile(_name: string, contents: Uint8Array | string): void {
        if (typeof contents !== 'string') binary = contents
      },
    },
  )
  if (error || binary === undefined) throw new Error(`The kernel does not compile:\n${stderr}`)
  return binary
}

async function constantsOf(file: string): Promise<Record<string, number>> {
  const { output } = await build({ input: file, write: false })
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)
}
