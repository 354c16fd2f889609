export { open_example, open_page, open_url, type PageOptions } from './open.ts';
export { is_near, Picture, type Pixel } from './picture.ts';
export type { PageScope, TestPage } from './test-page.ts';
