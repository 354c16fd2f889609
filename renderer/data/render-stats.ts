/** What the last frame drew, in all passes and views, and what the GPU holds. */
export const render_stats = { draws: 0, objects: 0, primitives: 0, texture_bytes: 0, buffer_bytes: 0 };
