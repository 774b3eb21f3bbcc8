import type { ApolloServer } from '@apollo/server'

const FIELDS = 'id name email active score role tags bio createdAt'

/** Asks for every field of a page of rows. */
export const QUERY: string = `?query=${encodeURIComponent(`{ users { ${FIELDS} } }`)}`

export async function startApollo(users: () => unknown): Promise<ApolloServer> {
  const { ApolloServer } = await import('@apollo/server')
  const { ApolloServerPluginUsageReportingDisabled } = await import(
    '@apollo/server/plugin/disabled'
  )
  const server = new ApolloServer({
    typeDefs: `type Query { users: [User] }
      type User {
        id: Int, name: String, email: String, active: Boolean, score: Float
        role: String, tags: [String], bio: String, createdAt: String
      }`,
    resolvers: { Query: { users } },
    plugins: [ApolloServerPluginUsageReportingDisabled()],
    nodeEnv: 'production',
    // The load generator sends a bare GET.
    csrfPrevention: false,
  })
  await server.start()
  return server
}
