import zlib from 'node:zlib'
import dropIn from '@pooled-json/compression'
import { defaultPool } from '@pooled-json/core'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa, compression as koaDropIn } from '@pooled-json/koa'
import compression from 'compression'
import koaCompress from 'koa-compress'
import { EXPRESSES, KOAS, serve } from './http.js'
import { koaApp } from './middleware.js'

export const DECODERS = {
  ...(zlib.zstdDecompressSync && { zstd: zlib.zstdDecompressSync }),
  gzip: zlib.gunzipSync,
  br: zlib.brotliDecompressSync,
}
export const BEST = Object.keys(DECODERS)[0]

export const accepting = (encodings, headers) => ({
  headers: { 'accept-encoding': encodings, ...headers },
})
export const counts = () => defaultPool.stats().compression

export function decoded({ headers, bytes }) {
  const encoding = headers['content-encoding']
  return `${encoding ? DECODERS[encoding](bytes) : bytes}`
}

/** For each framework: its `pooledJson`, our `compression`, its usual compressor, and what serves `make(res)` behind a stack. */
export const HOSTS = [
  ...EXPRESSES.map(([name, express]) => [
    name,
    {
      pooledJson: forExpress,
      dropIn,
      usual: compression,
      serveBody: (stack, make, errors = []) =>
        serve(
          express()
            .set('env', 'test')
            .use(stack, (_req, res) => res.send(make(res)))
            .use((error, _req, _res, next) => errors.push(error) && next(error)),
        ),
    },
  ]),
  ...KOAS.map(([name, Koa]) => [
    name,
    {
      pooledJson: forKoa,
      dropIn: koaDropIn,
      usual: koaCompress,
      serveBody(stack, make, errors) {
        const answer = (ctx) => {
          ctx.status = 200
          ctx.body = make(ctx.res)
          if (ctx.fresh) ctx.status = 304
        }
        return serve(koaApp(Koa, [...stack, answer], errors))
      },
    },
  ]),
]
