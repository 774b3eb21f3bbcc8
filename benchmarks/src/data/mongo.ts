import mongoose from 'mongoose'
import { POSTS, type Source, USERS } from './records.js'

const { BSON, ObjectId } = mongoose.mongo

/** Mongoose's own queries, over a collection that decodes BSON as the driver does and needs no server. */
export function mongooseSources(): Source[] {
  const withId = <Item extends { id: number }>({ id, ...rest }: Item): object => ({
    _id: new ObjectId(id.toString(16).padStart(24, 'a')),
    ...rest,
  })
  const stored = USERS.map((user) => {
    const posts = POSTS.filter(({ userId }) => userId === user.id).map(withId)
    return BSON.serialize({ ...withId(user), posts })
  })
  const schema = new mongoose.Schema(
    {
      name: String,
      email: String,
      active: Boolean,
      score: Number,
      role: String,
      tags: [String],
      bio: String,
      createdAt: Date,
      posts: [{ userId: Number, title: String, likes: Number, postedAt: Date }],
    },
    { bufferCommands: false, autoCreate: false, autoIndex: false },
  )
  const users = new mongoose.Mongoose().model('User', schema)
  const toArray = async (): Promise<unknown[]> => stored.map((bytes) => BSON.deserialize(bytes))
  Object.assign(users.collection, { find: () => ({ toArray }) })
  return [
    { name: 'Mongoose, lean', page: () => users.find().lean().exec() },
    { name: 'Mongoose, hydrated', page: () => users.find().exec() },
  ]
}
