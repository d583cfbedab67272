import { join } from 'node:path';
import type { OutputFile } from '@tscgen/core';
import { hashContent } from '../disk/hash';
import type { OutputFolder } from '../disk/output-folder';
import type { OnProgress } from '../handoff/progress';
import type { WantedFile } from '../handoff/wanted';
import type { ManifestEntries } from '../manifest/entry';
import type { Formatter, UnformattedFile } from './formatter';

interface LastOutput {
  readonly folder: OutputFolder;
  readonly entries: ManifestEntries;
}

/** Whether a file is text that a template made, as opposed to bytes or a copy. */
export function isGeneratedText(
  file: OutputFile,
): file is OutputFile & { readonly content: string } {
  return !file.origin.copied && typeof file.content === 'string';
}

/** The output folder is the cache: the manifest records what each file was formatted from. */
export async function formatChanged(
  formatter: Formatter,
  files: readonly OutputFile[],
  { folder, entries }: LastOutput,
  onProgress?: OnProgress,
): Promise<WantedFile[]> {
  const results: WantedFile[] = [...files];
  const toDo: (UnformattedFile & { index: number; formatted: string })[] = [];

  for (const [index, output] of files.entries()) {
    if (!isGeneratedText(output)) continue;
    const { path, content: text, origin, once } = output;
    const onDisk = folder.find(path);
    if (once && onDisk?.kind === 'file' && onDisk.path === path) continue;
    const file = join(folder.root, path);
    const settings = formatter.settingsFor(file);
    if (settings === undefined) continue;

    const formatted = hashContent(`${settings}\n${text}`);
    const recorded = entries.get(path);
    if (recorded?.formatted === formatted && onDisk?.kind === 'file') {
      const content = folder.peek(onDisk).toString();
      if (hashContent(content) === recorded.hash) {
        results[index] = { ...output, content, formatted };
        continue;
      }
    }
    toDo.push({ file, text, origin, index, formatted });
  }
  if (toDo.length === 0) return results;

  let done = 0;
  const texts = await formatter.format(toDo, () =>
    onProgress?.('formatting', ++done, toDo.length),
  );
  for (const [position, { index, formatted }] of toDo.entries()) {
    results[index] = { ...files[index]!, content: texts[position]!, formatted };
  }
  return results;
}
