import { type ChildProcess, fork } from 'node:child_process'

/** Starts a module of the benchmark in a new process, on this Node. */
export function start(module: URL, argument: unknown): ChildProcess {
  return fork(module, [JSON.stringify(argument)], { execArgv: ['--expose-gc'] })
}

/** The next message of a process. Fails if it ends first. */
export function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (cause: unknown): void =>
      reject(new Error(`A benchmark process ended early (${cause})`))
    child.once('error', fail).once('close', fail)
    child.once('message', (message) => {
      child.off('error', fail).off('close', fail)
      resolve(message as Message)
    })
  })
}

/** In a process that `start` made: what it was given. It ends with its parent. */
export function ownArgument<Argument>(): Argument {
  process.once('disconnect', () => process.exit())
  return JSON.parse(process.argv[2]!)
}

/** Runs a module that answers with one message, and waits until its process is gone. */
export async function ask<Answer>(module: URL, argument: unknown): Promise<Answer> {
  const child = start(module, argument)
  const answer = await nextMessage<Answer>(child)
  await stop(child)
  return answer
}

export function stop(child: ChildProcess): Promise<unknown> {
  if (!child.connected) return Promise.resolve()
  return new Promise((resolve) => child.once('exit', resolve).disconnect())
}
