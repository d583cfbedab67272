import type { OutputFile } from '@tscgen/core';
import { type BannerPart, splitBanner, splitLine } from './banner-parts';
import { type CommentSyntax, commentSyntaxOf } from './comment-syntax';
import { preambleOf } from './preamble';

/** Puts the banner in each generated text file that has a comment syntax. */
export function addBanner(
  files: readonly OutputFile[],
  banner: string,
): readonly OutputFile[] {
  if (banner.trim() === '') return files;
  const parts = splitBanner(banner);
  const comments = new Map<CommentSyntax, string[]>();

  return files.map((file) => {
    const { path, content, once, origin } = file;
    if (once || origin.copied || typeof content !== 'string') return file;
    const syntax = commentSyntaxOf(path, content);
    const above = syntax && preambleOf(path, content);
    if (!syntax || above === undefined) return file;
    if (!comments.has(syntax)) comments.set(syntax, toComment(parts, syntax));
    return { ...file, content: insert(content, above, comments.get(syntax)!) };
  });
}

function toComment(
  parts: readonly BannerPart[],
  syntax: CommentSyntax,
): string[] {
  return (syntax.directive ? parts.flatMap(splitLine) : parts).flatMap(
    (part) => {
      const directive = part.directive && syntax.directive?.(part.directive);
      if (directive) return [directive];
      return syntax.isComment(part) ? part.lines : part.lines.map(syntax.prose);
    },
  );
}

function insert(text: string, above: string, comment: string[]): string {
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
