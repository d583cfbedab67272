import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const read = (path) => fs.readFileSync(join(repository, path), 'utf8');
export const list = (folder, options = {}) =>
  fs
    .readdirSync(join(repository, folder), options)
    .map((name) => `${folder}/${name}`);

export const pages = [
  'README.md',
  ...list('docs').filter((path) => path.endsWith('.md')),
  ...list('packages').map((folder) => `${folder}/README.md`),
];

/** The fenced blocks of a page. A first line such as `// template/a.ts` names a file. */
export function blocksOf(page) {
  return [...read(page).matchAll(/^```(\w*)( output)?\n(.*?)^```$/gms)].map(
    ([, language, isOutput, text]) => {
      const [comment = '', path] = /^(?:\/\/|#) (\S+\.\w+)\n/.exec(text) ?? [];
      return {
        language,
        isOutput: !!isOutput,
        path,
        text: text.slice(comment.length),
      };
    },
  );
}
