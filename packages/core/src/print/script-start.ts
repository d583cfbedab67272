import { TscgenError } from '@tscgen/builders';
import type { Job } from '../job/job';
import { BUILT_IN, printersIn } from './printer-context';

const MARKUP = /\.(astro|mdx|vue|svelte|html?)$/i;

const COMMENT_OR_SCRIPT =
  /<!--[^]*?-->|<script\b((?:[^>"']|"[^"]*"|'[^']*')*)>(?:[ \t]*\r?\n)?/gi;

/** Where a file's JavaScript or TypeScript begins. Markup that has none is refused. */
export function startOfScript(text: string, { path, mount }: Job): number {
  const language = MARKUP.exec(path)?.[1]!.toLowerCase();
  const start = language ? startInMarkup(text, language) : 0;
  if (start !== undefined) return start;
  // A printer of the user's own may yet wrap the code in its markup.
  if (printersIn(mount.frame) !== BUILT_IN) return 0;
  throw new TscgenError(
    'invalid-template',
    `${path} has no script that could hold an import.`,
    {
      hint: 'Put the references in a <script> (with type="module" in HTML), or in the front matter of an .astro file.',
    },
  );
}

function startInMarkup(text: string, language: string): number | undefined {
  if (language === 'mdx')
    return /^---\r?\n[^]*?\n---\r?\n\s*/.exec(text)?.[0].length ?? 0;
  if (language === 'astro') return /^\s*---\r?\n/.exec(text)?.[0].length;
  for (const { 0: tag, 1: attributes, index } of text.matchAll(
    COMMENT_OR_SCRIPT,
  )) {
    if (attributes === undefined || /\ssrc\s*=/.test(attributes)) continue;
    const type = /\stype\s*=\s*["']?([^\s"']+)/.exec(attributes)?.[1];
    const isModule = type ? type === 'module' : !language.startsWith('htm');
    if (isModule) return index + tag.length;
  }
  return undefined;
}
