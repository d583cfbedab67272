import type { ScaffoldChange } from '../handoff/scaffold';
import { diffTexts, paintDiff, toText } from './diff';
import type { Paint } from './terminal';

/** A new file in full, or the lines that edits change. */
export function renderScaffoldDiff(
  change: ScaffoldChange,
  paint: Paint,
): string[] {
  return paintDiff(diffOf(change), paint);
}

function diffOf(change: ScaffoldChange): string[] {
  if (change.action === 'keep' || change.action === 'conflict') return [];
  const after = toText(change.content);
  if (after === undefined) return ['(binary)'];
  if (change.action === 'update')
    return diffTexts(toText(change.before) ?? '', after);
  const lines = after === '' ? [] : after.replace(/\n$/, '').split('\n');
  return lines.map((line) => `+${line}`);
}
