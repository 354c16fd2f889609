export { InputEvent } from './input-event.ts';
