export type { DateDict, DateTimeDict, DateTimeFields, TimeDict } from './calendar.ts';
export { DisplayServer } from './display-server.ts';
export { OS } from './os.ts';
export { Time } from './time.ts';
