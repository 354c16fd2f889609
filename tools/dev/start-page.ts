import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** What an example's page says about itself. The texts are still HTML. */
export interface Example {
  name: string;
  title: string;
  description: string;
  order: number;
}

function meta(html: string, name: string): string | undefined {
  const tag = html.match(new RegExp(`<meta\\s[^>]*name=["']${name}["'][^>]*>`))?.[0];
  return tag?.match(/content=(["'])(.*?)\1/s)?.[2];
}

/** The subfolders of `folder` that have an `index.html`, sorted by `<meta name="order">` and then by name. */
export function find_examples(folder: string): Example[] {
  const examples = readdirSync(folder).flatMap((name) => {
    const file = join(folder, name, 'index.html');
    if (!existsSync(file)) return [];
    const html = readFileSync(file, 'utf8');
    const title = html.match(/<title>(.*?)<\/title>/s)?.[1].trim() ?? name;
    return {
      name,
      title,
      description: meta(html, 'description') ?? '',
      order: Number(meta(html, 'order') ?? Infinity),
    };
  });
  return examples.sort((a, b) => a.order - b.order || a.name.localeCompare(b.name));
}

/** The page at `/`: the first example's own page, with the style and the body of `template` laid over it. */
export function compose_start_page(template: string, examples: Example[], first_page: string): string {
  const links = examples.map(
    ({ name, title, description }) => `<li><a href="../${name}/">${title}</a> <small>${description}</small></li>`,
  );
  const style = template.match(/<style>.*<\/style>/s)?.[0] ?? '';
  const list = template.match(/<nav.*<\/nav>/s)?.[0].replace('<ul></ul>', () => `<ul>${links.join('')}</ul>`) ?? '';
  // The base lets the example find its files as it does at its own address.
  const base = `<base href="./${examples[0].name}/">`;
  return first_page
    .replace(/^(.*?<head(\s[^>]*)?>|\s*<!doctype[^>]*>|)/is, (opening) => opening + base)
    .replace(/<\/body>|$/i, (closing) => style + list + closing);
}

/** Serves the start page at `/`. Adding an example takes no more than adding its folder. */
export function start_page(): Plugin {
  return {
    name: 'pozzo:start-page',
    configureServer(server) {
      const read = (path: string): string => readFileSync(join(server.config.root, path), 'utf8');
      // Returned, so that it runs after Vite has checked the request's host.
      return () =>
        server.middlewares.use((request, response, next) => {
          const examples = /^\/(index\.html)?(\?|$)/.test(request.url ?? '') ? find_examples(server.config.root) : [];
          if (examples.length === 0) return next();
          const path = `/${examples[0].name}/index.html`;
          server.transformIndexHtml(path, read(path)).then((first_page) => {
            response.setHeader('content-type', 'text/html; charset=utf-8');
            response.end(compose_start_page(read('index.html'), examples, first_page));
          }, next);
        });
    },
  };
}
