// What `start` loads for a game that overrides `_input` without naming `Input`. Nothing imports this file statically,
// so bundlers do not warn that the game's own import of `Input` defeats the dynamic one.
export { start_input } from './input-feed.ts';
