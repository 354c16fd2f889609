import { afterAll, afterEach } from 'vitest';
import { shared_pages } from './open.ts';

afterEach(async () => {
  for (const page of shared_pages.keys()) await page.check();
});

afterAll(async () => {
  const pages = [...shared_pages];
  shared_pages.clear();
  await Promise.all(pages.map(([page, close]) => page.check().finally(close)));
});
