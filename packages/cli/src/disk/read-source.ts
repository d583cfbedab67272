import { TscgenError } from '@tscgen/core';

/** Runs a read of one source, and says what a failure means. */
export function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ELOOP') throw loop(file);
    throw code === 'ENOENT' || code === 'ENOTDIR'
      ? unreadable(
          file,
          'There is no file or folder at this path.',
          'Check the path, and if it is a link, its target.',
        )
      : unreadable(
          file,
          `This can't be read: ${message}.`,
          'Check its permissions.',
        );
  }
}

export function loop(file: string): TscgenError {
  return unreadable(
    file,
    'Symbolic links make a loop here.',
    'Remove the link, or point it outside the folders that hold it.',
  );
}

export function unreadable(
  file: string,
  summary: string,
  hint: string,
): TscgenError {
  return new TscgenError('template-unreadable', summary, {
    location: { file },
    hint,
  });
}
