import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { test } from 'node:test';
import { programFor } from '../cli/program';
import { ROOT } from './hsby';

const docs = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => name.replaceAll(sep, '/'));
const pages = ['README.md', ...docs.map((name) => `docs/${name}`)];
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const anchorsOf = (path) =>
  [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link between pages leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const isSound = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
      return isSound ? [] : [`${page}: ${link}`];
    }),
  );
  assert.deepEqual(broken, []);
});

test('the README leads to every page', () => {
  assert.deepEqual(
    docs.filter((name) => !read('README.md').includes(`(docs/${name}`)),
    [],
  );
});

test('every flag that a page gives to a command exists', () => {
  const { commands } = programFor([]).program;
  const uses = pages.flatMap((page) =>
    commands.flatMap((command) =>
      [...read(page).matchAll(new RegExp(`hsby ${command.name()} ([^\`|#\\n]*)`, 'g'))].flatMap(([, rest]) =>
        (rest.match(/(?<=^| |\[)--[a-z-]+/g) ?? []).map((flag) => ({ page, command, flag })),
      ),
    ),
  );
  assert.ok(uses.length > 20);
  const unknown = uses.filter(
    ({ command, flag }) => flag !== '--help' && !command.options.some(({ long }) => long === flag),
  );
  assert.deepEqual(
    unknown.map(({ page, command, flag }) => `${page}: ${command.name()} ${flag}`),
    [],
  );
});
