import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' }).flatMap((path) =>
    path.endsWith('.md') ? `docs/${path}` : [],
  ),
];

const linksIn = (page: string) =>
  [...readFileSync(page, 'utf8').matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, path]) =>
    join(dirname(page), path),
  );

test('every link in the docs leads somewhere, and every page is linked to', () => {
  const links = PAGES.flatMap(linksIn);
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
  expect(PAGES.filter((page) => !links.includes(page))).toEqual(['README.md']);
});
