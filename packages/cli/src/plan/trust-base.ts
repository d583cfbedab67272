import { type FileContent, hashContent } from '../disk/hash';
import { readEditable } from '../disk/text-file';
import type { Survey } from '../handoff/survey';
import type { Merger } from '../handoff/text-tools';
import { sidesOf } from '../manifest/git-conflict';
import { lastEntries } from '../manifest/ownership';

/**
 * The text from which the file at `path` was edited, if we can be sure of it. A
 * search and replace may have gone through the stored one, and a merge against that
 * would take a person's change for the generator's.
 */
export function trustedBase(
  path: string,
  generated: FileContent,
  { ownership, bases }: Survey,
  merger: Merger,
): FileContent | undefined {
  const { stored, recovered } = bases.get(path) ?? {};
  const recorded = new Set(
    lastEntries(ownership, path).map(({ hash }) => hash),
  );
  const hash = hashContent(generated);

  if (stored && recorded.has(stored.hash)) return stored.content;
  if (recovered) return recovered;
  // Two claims mean that git has just merged both branches' bases, as it did the file.
  if (stored && recorded.size > 1 && stored.hash !== hash) {
    return afterGitMerge(path, stored.content, generated, merger);
  }
  return stored?.hash === hash || recorded.has(hash) ? generated : undefined;
}

function afterGitMerge(
  path: string,
  stored: FileContent,
  output: FileContent,
  { mergeText }: Merger,
): FileContent | undefined {
  const sides = sidesOf(readEditable(stored)?.text ?? '');
  if (!sides) return stored;
  const generated = readEditable(output)?.text ?? '';
  const [ours, theirs] = sides;
  const join = (base: string): string | undefined => {
    const result = mergeText({ path, base, edited: ours, generated: theirs });
    return result.kind === 'merged' ? result.text : undefined;
  };
  // Git gave up, as it does when both add a last member. Seen from the new output,
  // each side lacks what the other added, so merging them gives their ancestor.
  const ancestor = join(generated);
  return ancestor === undefined ? undefined : join(ancestor);
}
