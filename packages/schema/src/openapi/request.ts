import { looksLikeData } from '@pooled-json/core/for-schemas'
import { pathOf } from './routes.js'

/** An Express request, or a Koa context. */
export interface Request {
  readonly method?: string | undefined
  readonly originalUrl?: string | undefined
  readonly url?: string | undefined
  /** What a router of Express, or koa-mount, has cut off `url`. */
  readonly baseUrl?: string | undefined
  readonly mountPath?: string | undefined
  readonly params?: object | undefined
  /** The route that Express, or @koa/router, has matched. */
  readonly route?: { readonly path?: unknown } | undefined
  readonly _matchedRoute?: unknown
}

const LONGEST_NAME = 32

export function sentPathOf({ originalUrl, url = '' }: Request): string {
  return pathOf(originalUrl ?? url)
}

/** The paths that a router may have seen after a rewrite. On Koa, that is undone by now. */
export function routedPathsOf({ baseUrl, mountPath, url = '', _matchedRoute }: Request): string[] {
  const paths = typeof _matchedRoute === 'string' ? [pathOf(url), _matchedRoute] : [pathOf(url)]
  return paths.map((path) => (baseUrl ?? mountPath ?? '') + path)
}

/** The request's method and path, with `*` for each segment that may be a user's data. */
export function anonymousNameOf(request: Request): string {
  const parameters = Object.values(request.params ?? {}).flatMap((value) =>
    `${value}`.split(/[/,]/),
  )
  const isData = (segment: string): boolean =>
    looksLikeData(segment) ||
    segment.length > LONGEST_NAME ||
    segment.includes('%') ||
    parameters.some((value) => value !== '' && segment.includes(value))
  const segments = sentPathOf(request).split('/')
  return `${request.method} ${segments.map((segment) => (isData(segment) ? '*' : segment)).join('/')}`
}
