export interface User {
  id: number
  name: string
  passwordHash: string
  createdAt: Date
}

export function makeUser(id: number): User {
  return {
    id,
    name: `User ${id}`,
    passwordHash: `hash-${id}`,
    createdAt: new Date(id * 86_400_000),
  }
}

export const users: User[] = Array.from({ length: 100 }, (_, id) => makeUser(id))

/** Lists no `passwordHash`, so that is never sent. */
export const userList: object = {
  type: 'array',
  items: {
    type: 'object',
    properties: {
      id: { type: 'integer' },
      name: { type: 'string' },
      createdAt: { type: 'string', format: 'date-time' },
    },
    required: ['id', 'name'],
  },
}

/** Stands for a database cursor. */
export async function* allUsers(): AsyncGenerator<User> {
  for (let id = 0; id < 100_000; id++) yield makeUser(id)
}
