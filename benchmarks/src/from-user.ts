import { resolve } from 'node:path'

/** A package manager runs scripts in the project's folder, and says where the user was. */
export function fromUser(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path)
}
