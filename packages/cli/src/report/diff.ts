import type * as Diff from 'diff';
import { createRequire } from 'node:module';
import type { FileContent } from '../disk/hash';
import { OutputFolder } from '../disk/output-folder';
import { readEditable } from '../disk/text-file';
import type { FileAction, Outcome } from '../handoff/actions';
import { renderFile } from './summary';
import type { Paint, TextStyle } from './terminal';
import { plural } from './wording';

// An import would move to the top of the built command, and load on every run.
const { structuredPatch } = createRequire(import.meta.url)(
  'diff',
) as typeof Diff;

/** A file that is created or removed is shown by its first lines alone. */
const PREVIEW_LINES = 20;
/** A diff takes time that grows with the square of this. */
const MAX_EDITS = 2000;

const STYLES: Record<string, TextStyle> = {
  '+': 'green',
  '-': 'red',
  '@': 'cyan',
};

/** Every file that would change, each with its diff from what is on disk. */
export function renderDiffs(
  { plan, actions, manifestPath }: Outcome,
  paint: Paint,
): string[] {
  const disk = new OutputFolder(plan.outDir);
  const lines = actions
    .filter((change) => change.action !== 'keep')
    .flatMap((change) => [
      renderFile(plan.outDir, change, paint),
      ...paintDiff(diffOf(change, disk), paint),
    ]);
  if (lines.length > 0 || plan.manifest === 'keep') return lines;
  const manifest = { path: manifestPath, action: plan.manifest };
  return [renderFile(plan.outDir, manifest, paint)];
}

export function paintDiff(lines: readonly string[], paint: Paint): string[] {
  return lines.map((line) => `    ${paint(line, STYLES[line.charAt(0)])}`);
}

function diffOf(
  { path, action, reason, file }: FileAction,
  disk: OutputFolder,
): string[] {
  const onDisk = action === 'create' ? undefined : disk.find(path);
  if (onDisk && onDisk.kind !== 'file') return [];
  const before = toText(onDisk ? disk.peek(onDisk) : '');
  const after = toText(file?.content ?? '');
  if (before === undefined || after === undefined) return ['(binary)'];
  // A person's lines are shown in full, as they decide on --force from this.
  const removed = (): string[] => preview('-', before, reason && Infinity);
  if (action === 'create') return preview('+', after);
  if (!file) return removed();
  return diffTexts(before, after, removed);
}

/** A unified diff without its header. `removed` shows the old text if the two are too far apart. */
export function diffTexts(
  before: string,
  after: string,
  removed = (): string[] => preview('-', before),
): string[] {
  if (before === after) return ['(mode or line endings only)'];
  const patch = structuredPatch('', '', before, after, '', '', {
    context: 3,
    maxEditLength: MAX_EDITS,
  });
  if (!patch) return [...removed(), ...preview('+', after)];
  return patch.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
}

function preview(mark: string, text: string, limit = PREVIEW_LINES): string[] {
  const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
  const shown = lines.slice(0, limit).map((line) => mark + line);
  const more = lines.length - shown.length;
  return more > 0 ? [...shown, `… and ${plural(more, 'more line')}`] : shown;
}

export function toText(content: FileContent): string | undefined {
  const text = readEditable(content)?.text;
  return text?.includes('\0') ? undefined : text?.replaceAll('\r\n', '\n');
}
