import type { Survey } from '../handoff/survey';
import type { TextTools } from '../handoff/text-tools';
import type { WantedFolder } from '../handoff/wanted';

export async function loadTextTools(
  { files, edits }: WantedFolder,
  { ownership }: Survey,
): Promise<TextTools> {
  const merges = files.some(({ editable }) => editable);
  const hasEdits = edits.length + ownership.edits.size > 0;
  return {
    merger: merges ? await import('../merge/merger') : undefined,
    editor: hasEdits ? await import('../edit/edit-file') : undefined,
  };
}
