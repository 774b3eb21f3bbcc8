import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const { resolve } = createRequire(import.meta.url)

/** Real files that a browser loads: those of Swagger UI. */
export const ASSETS: Readonly<Record<'JavaScript' | 'CSS', string>> = {
  JavaScript: resolve('swagger-ui-dist/swagger-ui-bundle.js'),
  CSS: resolve('swagger-ui-dist/swagger-ui.css'),
}

export function readAsset(kind: keyof typeof ASSETS): Buffer {
  return readFileSync(ASSETS[kind])
}
