// Compiles the two AssemblyScript modules, each to WebAssembly in base64.

import { join } from 'node:path'

/** Core's kernel, with the numbers of the tape's format built in. */
export async function compileKernel(core: string): Promise<string> {
  const format = await constantsOf(join(core, 'src/tape/format.ts'))
  const pages = `${format.PAGES}`
  return compile(join(core, 'kernel'), [
    ...['--importMemory', '--initialMemory', pages, '--maximumMemory', pages],
    ...Object.entries(format).flatMap(([name, value]) => ['--use', `${name}=${value}`]),
  ])
}

/** The gzip encoder. The compiler refuses areas that do not fit its 25 pages. */
export function compileEncoder(compression: string): Promise<string> {
  return compile(join(compression, 'encoder'), ['--initialMemory', '25', '--maximumMemory', '25'])
}

async function compile(folder: string, flags: readonly string[]): Promise<string> {
  // Loading the compiler takes longer than a whole build that does not need it.
  const { default: asc } = await import('assemblyscript/asc')
  let binary: Uint8Array | undefined
  const { error, stderr } = await asc.main(
    [
      ...['index.ts', '--baseDir', folder, '--outFile', 'module.wasm'],
      ...['--optimizeLevel', '3', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='],
      ...flags,
    ],
    {
      writeFile(_name: string, contents: Uint8Array | string): void {
        if (typeof contents !== 'string') binary = contents
      },
    },
  )
  if (error || binary === undefined) throw new Error(`${folder} does not compile:\n${stderr}`)
  return Buffer.from(binary).toString('base64')
}

async function constantsOf(file: string): Promise<Record<string, number>> {
  const { build } = await import('rolldown')
  const { output } = await build({ input: file, write: false })
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)
}
