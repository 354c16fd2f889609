export { Image } from './image.ts';
