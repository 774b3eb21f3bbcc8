import { once } from 'node:events'
import http, { type RequestListener, type ServerResponse } from 'node:http'
import https from 'node:https'
import type { AddressInfo, Server } from 'node:net'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import express from 'express'
import Koa from 'koa'
import { VALUES } from './bodies.js'

export const HOST = '127.0.0.1'
/** TLS with a shared key needs no certificate. */
export const TLS: { readonly ciphers: string; readonly maxVersion: 'TLSv1.2' } = {
  ciphers: 'PSK-AES128-GCM-SHA256',
  maxVersion: 'TLSv1.2',
}
export const KEY: Buffer = Buffer.from(crypto.getRandomValues(new Uint8Array(32)))
/** A wrapper holds a chunk until this many later ones have come, and then looks at it again. */
const HELD_CHUNKS = 200
const LARGEST_HELD = 64 * 1024

/** Where a request may ask for a wrapper: its holder, and the method that gets the bytes. */
const LEVELS: readonly (readonly [(response: ServerResponse) => object | null, string])[] = [
  [(response) => response, 'end'],
  [(response) => response, '_send'],
  [(response) => response, '_writeRaw'],
  [(response) => response.socket, 'write'],
  [(response) => response.socket, '_writev'],
  [(response) => response.socket && Reflect.get(response.socket, '_handle'), 'writev'],
]
export const LEVEL_COUNT: number = LEVELS.length

export interface Target {
  readonly port: number
  readonly isSecure: boolean
  readonly streams: boolean
}

/** Express and Koa, whole and streamed, with and without TLS. They answer `/BODY/LEVEL`. */
export class SoakServers {
  chunksKept = 0
  chunksChanged = 0
  readonly #servers: Server[] = []
  readonly #held: (readonly [chunk: Buffer, copy: Buffer])[] = []

  async start(): Promise<Target[]> {
    const targets: Target[] = []
    for (const streams of [false, true]) {
      for (const app of this.#apps(streams)) {
        for (const isSecure of [false, true]) {
          const server = isSecure
            ? https.createServer({ ...TLS, pskCallback: () => KEY }, app)
            : http.createServer(app)
          // A client that does not read must be waited for, however long it takes.
          server.keepAliveTimeout = 0
          this.#servers.push(server)
          await once(server.listen(0, HOST), 'listening')
          targets.push({ port: (server.address() as AddressInfo).port, isSecure, streams })
        }
      }
    }
    return targets
  }

  stop(): void {
    for (const server of this.#servers) server.close()
    this.#lookAgain(0)
  }

  #apps(stream: boolean): RequestListener[] {
    const onExpress = express().use(forExpress({ stream }))
    onExpress.use((request, response) => response.json(this.#prepare(request.path, response)))
    const onKoa = new Koa().use(forKoa({ stream })).use((context) => {
      context.body = this.#prepare(context.path, context.res)
    })
    // Koa would log each client that leaves.
    onKoa.silent = true
    return [onExpress, onKoa.callback()]
  }

  #prepare(path: string, response: ServerResponse): unknown {
    const [, body, level] = path.split('/').map(Number)
    const [holderOf, name] = LEVELS[level!] ?? []
    const holder = holderOf?.(response)
    if (holder && !Object.hasOwn(holder, name!)) {
      const original = Reflect.get(holder, name!) as (...args: unknown[]) => unknown
      Reflect.set(holder, name!, (...args: unknown[]) => {
        for (const arg of args.flat()) this.#keep((arg as { chunk?: unknown } | null)?.chunk ?? arg)
        return original.apply(holder, args)
      })
    }
    return VALUES[body!]
  }

  #keep(chunk: unknown): void {
    if (!Buffer.isBuffer(chunk) || chunk.length > LARGEST_HELD) return
    this.chunksKept++
    this.#held.push([chunk, Buffer.from(chunk)])
    this.#lookAgain(HELD_CHUNKS)
  }

  #lookAgain(keeping: number): void {
    for (const [chunk, copy] of this.#held.splice(0, this.#held.length - keeping)) {
      if (!chunk.equals(copy)) this.chunksChanged++
    }
  }
}
