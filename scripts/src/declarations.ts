import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, posix, relative, sep } from 'node:path'

const PACKAGE_IMPORT = /(from |import\()(['"])(@pooled-json\/[\w/-]+)\2/g

/**
 * Copies the declarations of the packages in `names` to `outDir/types`, and gives each entry its
 * own. They are all marked as CommonJS, so that a class is one type under `require` and `import`.
 *
 * @param entries The path of each entry's declarations in `types`, by its path in `outDir`.
 * @param inlined The same for each package name that is bundled in.
 */
export function writeDeclarations(
  packages: string,
  names: readonly string[],
  outDir: string,
  entries: Readonly<Record<string, string>>,
  inlined: Readonly<Record<string, string>>,
): void {
  const types = join(outDir, 'types')
  const specifier = (from: string, to: string): string =>
    `./${relative(dirname(from), join(types, to)).replaceAll(sep, posix.sep)}.js`
  for (const name of names) {
    const folder = join(packages, name, '.cache/types')
    for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      // The compiler leaves the declarations of a deleted source behind.
      const source = join(packages, name, 'src', file.replace(/\.d\.ts$/, '.ts'))
      if (!file.endsWith('.d.ts') || !existsSync(source)) continue
      const target = join(types, name, file)
      const local = (all: string, keyword: string, quote: string, id: string): string =>
        id in inlined ? `${keyword}${quote}${specifier(target, inlined[id]!)}${quote}` : all
      write(target, readFileSync(join(folder, file), 'utf8').replace(PACKAGE_IMPORT, local))
    }
  }
  write(join(types, 'package.json'), '{ "type": "commonjs" }\n')
  for (const [entry, declarations] of Object.entries(entries)) {
    const file = join(outDir, entry)
    const from = specifier(file, declarations)
    const named = `export * from '${from}'\n`
    const hasDefault = /^export default /m.test(
      readFileSync(join(types, `${declarations}.d.ts`), 'utf8'),
    )
    const imported = `import entry from './${basename(entry)}.cjs'\nexport default entry\n`
    write(`${file}.d.ts`, hasDefault ? imported + named : named)
    write(`${file}.d.cts`, hasDefault ? `import entry from '${from}'\nexport = entry\n` : named)
  }
}

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}
