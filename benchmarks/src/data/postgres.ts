import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import { relations } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { boolean, doublePrecision, integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core'
import pg from 'pg'
import { DataTypes, Sequelize } from 'sequelize'
import { type Database, POSTS, type Post, type Source, USERS } from './records.js'

const HOST = '127.0.0.1'
const TABLES = `
  create table users (id int primary key, name text, email text, active bool, score float8,
    role text, tags text[], bio text, "createdAt" timestamptz);
  create table posts (id int primary key, "userId" int, title text, likes int, "postedAt" timestamptz)`

/** pg, Drizzle and Sequelize on one PGlite, over loopback. */
export async function openPostgres(): Promise<Database> {
  const db = await PGlite.create()
  await db.exec(TABLES)
  for (const [table, rows] of Object.entries({ users: USERS, posts: POSTS })) {
    const insert = `insert into ${table} select * from json_populate_recordset(null::${table}, $1)`
    await db.query(insert, [JSON.stringify(rows)])
  }
  const server = new PGLiteSocketServer({ db, host: HOST, port: 0, maxConnections: 4 })
  await server.start()
  const port = Number(server.getServerConn().split(':').at(-1))
  const client = new pg.Client({ host: HOST, port, user: 'postgres' })
  await client.connect()
  const sequelize = new Sequelize(`postgres://postgres@${HOST}:${port}/postgres`, {
    dialectModule: pg,
    logging: false,
    pool: { max: 1 },
    define: { timestamps: false },
  })
  const byDrizzle = drizzlePage(client)
  const sources: Source[] = [
    { name: 'pg', page: () => pgPage(client) },
    { name: 'Drizzle', page: byDrizzle },
    { name: 'Sequelize', page: sequelizePage(sequelize) },
    { name: 'Proxy rows', page: async () => (await byDrizzle()).map(withComputedMember) },
  ]
  async function close(): Promise<void> {
    await Promise.all([client.end(), sequelize.close()])
    await server.stop()
    await db.close()
  }
  return { sources, close }
}

async function pgPage(client: pg.Client): Promise<unknown> {
  const users = await client.query('select * from users order by id')
  const posts = await client.query<Post>('select * from posts order by id')
  return users.rows.map((user) => ({
    ...user,
    posts: posts.rows.filter(({ userId }) => userId === user.id),
  }))
}

function drizzlePage(client: pg.Client): () => Promise<object[]> {
  const instant = (): ReturnType<typeof timestamp> => timestamp({ withTimezone: true })
  const users = pgTable('users', {
    id: integer().primaryKey(),
    name: text(),
    email: text(),
    active: boolean(),
    score: doublePrecision(),
    role: text(),
    tags: text().array(),
    bio: text(),
    createdAt: instant(),
  })
  const posts = pgTable('posts', {
    id: integer().primaryKey(),
    userId: integer(),
    title: text(),
    likes: integer(),
    postedAt: instant(),
  })
  const schema = {
    users,
    posts,
    ofUsers: relations(users, ({ many }) => ({ posts: many(posts) })),
    ofPosts: relations(posts, ({ one }) => ({
      user: one(users, { fields: [posts.userId], references: [users.id] }),
    })),
  }
  const { query } = drizzle(client, { schema })
  return async () => await query.users.findMany({ with: { posts: true } })
}

function sequelizePage(sequelize: Sequelize): Source['page'] {
  const { ARRAY, BOOLEAN, DATE, DOUBLE, INTEGER, TEXT } = DataTypes
  const users = sequelize.define('user', {
    name: TEXT,
    email: TEXT,
    active: BOOLEAN,
    score: DOUBLE,
    role: TEXT,
    tags: ARRAY(TEXT),
    bio: TEXT,
    createdAt: DATE,
  })
  const posts = sequelize.define('post', { title: TEXT, likes: INTEGER, postedAt: DATE })
  users.hasMany(posts)
  return () => users.findAll({ include: posts })
}

/** A row as a `result` extension of Prisma gives it: a Proxy that adds a member. */
function withComputedMember(row: object): object {
  const member = { enumerable: true, configurable: true, writable: true }
  return new Proxy(row, {
    get: (target, key) =>
      key === 'label' ? `#${Reflect.get(target, 'id')}` : Reflect.get(target, key),
    has: (target, key) => key === 'label' || key in target,
    ownKeys: (target) => [...Reflect.ownKeys(target), 'label'],
    getOwnPropertyDescriptor: (target, key) =>
      key === 'label' ? member : Reflect.getOwnPropertyDescriptor(target, key),
  })
}
