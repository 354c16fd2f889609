/**
 * Counts edits to all meshes, materials and textures. Resources keep no list of their users: a frame compares these
 * counters, and looks at the versions of what it holds only when one has moved.
 */
export const revisions = { meshes: 0, materials: 0, textures: 0 };
