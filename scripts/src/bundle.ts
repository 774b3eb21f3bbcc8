import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, isAbsolute, join } from 'node:path'
import type { Plugin } from 'rolldown'

export interface Bundle {
  readonly outDir: string
  /** The source of each entry, by its path in `outDir` without an extension. */
  readonly entries: Readonly<Record<string, string>>
  /** The source of each package name that is bundled in. Any other name stays an import. */
  readonly inlined: Readonly<Record<string, string>>
  /** Strings that are built in, such as WebAssembly in base64, by the name that stands for each in the source. */
  readonly constants: Readonly<Record<string, string>>
}

/**
 * An app that is bundled as an ES module has no `require` for Node's own modules, and Node 22 has
 * `getBuiltinModule` only from 22.3 on. No line moves.
 */
const BUILT_INS: Plugin = {
  name: 'built-ins',
  renderChunk: (code: string) => ({
    code: code.replace(/require\(("node:[\w/]+")\)/g, '(process.getBuiltinModule?.($1) ?? $&)'),
    map: null,
  }),
}

/**
 * Writes each entry as CommonJS, and as an ES module that only passes those exports on. So `require`
 * and `import` meet in one copy of the code and of its state. If an entry has a default export, `require`
 * gives that itself, so it must have the other exports as properties.
 *
 * Rolldown leaves a top-level `const` as it is. As a `var`, which some bundlers make of it, the
 * optimizer could not build the tape's address into the walker.
 */
export async function bundle({ outDir, entries, inlined, constants }: Bundle): Promise<void> {
  const { build } = await import('rolldown')
  const { output } = await build({
    input: { ...entries },
    platform: 'node',
    external: (id: string): boolean => !(id.startsWith('.') || isAbsolute(id) || id in inlined),
    plugins: [
      { name: 'inline', resolveId: (id: string): string | undefined => inlined[id] },
      BUILT_INS,
    ],
    transform: {
      target: 'es2023',
      // A field that is first defined as `undefined` is never again known to hold a small integer.
      assumptions: { setPublicClassFields: true },
      typescript: { removeClassFieldsWithoutInitializer: true },
      define: Object.fromEntries(
        Object.entries(constants).map(([name, text]) => [name, `'${text}'`]),
      ),
    },
    output: {
      dir: outDir,
      format: 'cjs',
      strict: true,
      exports: 'named',
      footer: ({ isEntry, exports }) =>
        isEntry && exports.includes('default') ? 'module.exports = exports.default;' : '',
      sourcemap: true,
      comments: false,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared/[name].cjs',
    },
  })
  for (const chunk of output) {
    if (chunk.type !== 'chunk' || !chunk.isEntry) continue
    const file = join(outDir, `${chunk.name}.js`)
    mkdirSync(dirname(file), { recursive: true })
    const from = `./${basename(chunk.fileName)}`
    writeFileSync(file, passingOn(chunk.exports, from))
  }
}

function passingOn(exports: readonly string[], from: string): string {
  const names = exports.filter((name) => name !== 'default').join(', ')
  if (!exports.includes('default')) return `export { ${names} } from '${from}'\n`
  return `import entry from '${from}'\nexport default entry\nexport const { ${names} } = entry\n`
}
