import type { OutputFile } from '@tscgen/core';
import { commentFor } from './comment-syntax';

/** What works only at the very top of a file, and so stays above the banner. */
const PREAMBLE = new RegExp(
  `^\uFEFF?(?:${[
    /#!.*/,
    /<\?xml\s[^>]*>/,
    /<!doctype html[^>[]*>/,
    /@charset "[^"]*";/,
    // Python and Ruby encodings, Dockerfile directives, cloud-init.
    /#(?:.*coding[:=]|\s*(?:syntax|escape|check)\s*=|cloud-config).*/,
  ]
    .map(({ source }) => `${source}(?:\\r?\\n)?`)
    .join('|')})*`,
  'i',
);

const FRONT_MATTER = /^\uFEFF?(---|\+\+\+)\r?\n(?:[^]*?\n)??\1(?:\r?\n|$)/;

/** Puts the banner in each generated text file that has a comment syntax. */
export function addBanner(
  files: readonly OutputFile[],
  banner: string,
): readonly OutputFile[] {
  if (banner.trim() === '') return files;
  const lines = banner
    .trim()
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => line.replace(/\p{Cc}/gu, ' '));

  return files.map((file) => {
    const { path, content, once, origin } = file;
    if (once || origin.copied || typeof content !== 'string') return file;
    const comment = commentFor(path, content);
    if (!comment) return file;
    return { ...file, content: insert(path, content, comment(lines)) };
  });
}

function insert(path: string, text: string, comment: string[]): string {
  const isMarkdown = /\.(md|markdown)$/i.test(path);
  const head = (isMarkdown ? FRONT_MATTER : PREAMBLE).exec(text)?.[0];
  const above = head ?? (text.startsWith('\uFEFF') ? '\uFEFF' : '');
  const below = text.slice(above.length);

  const eol = text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
  const startsLine = /^\uFEFF?$|\n$/.test(above);
  const needsGap = below !== '' && !below.startsWith(eol);
  return [
    above,
    startsLine ? '' : eol,
    comment.join(eol),
    needsGap ? eol + eol : eol,
    below,
  ].join('');
}
