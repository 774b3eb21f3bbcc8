/** The fastest way to do a thing differs between versions. The bytes never do. */
export const NODE_MAJOR: number = Number.parseInt(process.versions.node, 10)
