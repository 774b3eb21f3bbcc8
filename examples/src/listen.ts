import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'

interface App {
  listen(port: number, host: string): Server
}

/** Listens on loopback, and prints the address. */
export function listen(app: App, port: string = process.env.PORT ?? '3000'): Server {
  const server = app.listen(Number(port), '127.0.0.1')
  return server.once('listening', () => {
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
  })
}
