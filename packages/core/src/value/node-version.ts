/** The fastest strategy depends on the version of Node. The output never does. */
export const NODE_MAJOR: number = Number.parseInt(process.versions.node, 10)
