import { startOf } from './items';
import { skipTrivia, type Source } from './source';
import type { Span } from './syntax';

const ABOUT_THE_FILE =
  /^#!|^\/\/\/|generated|do not edit|copyright|licen[cs]e|@ts-(?:no)?check|@file|@jsx|eslint-disable(?!-)/i;
const ABOUT_THE_NEXT_LINE =
  /next-line|@ts-(?:ignore|expect-error)|(?:prettier|biome)-ignore /;

/** The comments before a file's first statement. */
export function openingComments({ body, comments, text }: Source): Span[] {
  const end = body[0] ? startOf(body[0]) : text.length;
  return comments.filter(({ start }) => start < end);
}

/**
 * Where a file's header ends: the shebang and the comments that are about the
 * file and not about its first statement. The first `least` comments open every version of the file.
 */
export function headerEnd(source: Source, least = 0): number {
  const { text, body } = source;
  const comments = openingComments(source);
  const nextAfter = (index: number): number =>
    comments[index + 1]?.start ?? skipTrivia(text, comments[index]?.end ?? 0);
  const isAboveImports =
    !body[0] || body[0].type === 'ImportDeclaration' || 'directive' in body[0];
  const last = comments.findLastIndex(({ start, end }, index) => {
    const comment = text.slice(start, end);
    const isDoc = comment.startsWith('/**');
    if (/\n\s*\n/.test(text.slice(end, nextAfter(index)))) return true;
    // Two declarations may have the same doc comment, so that one proves nothing by being first in every version.
    if (index < least && (!isDoc || ABOUT_THE_FILE.test(comment))) return true;
    if (ABOUT_THE_NEXT_LINE.test(comment)) return false;
    return isAboveImports || (!isDoc && ABOUT_THE_FILE.test(comment));
  });
  return nextAfter(last);
}
