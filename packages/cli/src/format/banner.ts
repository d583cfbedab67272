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

/**
 * Every line is prose, so `// Hi` becomes `// // Hi`: committed output has those
 * bytes, and must go on passing `--check`. The banner's own comment marks count
 * only where prose would hide a switch from its tool.
 */
function toComment(
  parts: readonly BannerPart[],
  syntax: CommentSyntax,
): string[] {
  const asProse = ({ lines }: BannerPart): string[] => lines.map(syntax.prose);
  const asMeant = (part: BannerPart): string[] => {
    const directive = part.directive && syntax.directive?.(part.directive);
    if (directive) return [directive];
    return syntax.isComment(part) ? [...part.lines] : asProse(part);
  };
  const pieces = syntax.directive ? parts.flatMap(splitLine) : parts;
  const hidesSwitch = pieces.some(
    (part) =>
      part.isSwitch && squeeze(asMeant(part)) !== squeeze(asProse(part)),
  );
  return hidesSwitch ? pieces.flatMap(asMeant) : parts.flatMap(asProse);
}

function squeeze(lines: readonly string[]): string {
  return lines.join('').replace(/\s/g, '');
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
