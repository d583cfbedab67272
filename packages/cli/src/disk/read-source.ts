import { TscgenError } from '@tscgen/core';

/** Runs a read of one source, and says what a failure means. */
export function readingSource<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ELOOP') throw linkLoop(file);
    throw code === 'ENOENT' || code === 'ENOTDIR'
      ? unreadableSource(
          file,
          'There is no file or folder at this path.',
          'Check the path, and if it is a link, its target.',
        )
      : unreadableSource(
          file,
          `This can't be read: ${message}.`,
          'Check its permissions.',
        );
  }
}

export function linkLoop(file: string): TscgenError {
  return unreadableSource(
    file,
    'Symbolic links make a loop here.',
    'Remove the link, or point it outside the folders that hold it.',
  );
}

export function unreadableSource(
  file: string,
  summary: string,
  hint: string,
): TscgenError {
  return new TscgenError('template-unreadable', summary, {
    location: { file },
    hint,
  });
}
