import { TscgenError } from '@tscgen/builders';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Reads UTF-8 or UTF-16, with a byte-order mark or without, and drops the mark. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw notText(file, encoding, validStart(bytes, encoding));
  }
  // UTF-32 passes for UTF-16 with a NUL after each character.
  if (encoding !== 'utf-8' && text.slice(0, 2).includes('\0')) {
    throw notText(file, encoding, '');
  }
  return text;
}

function encodingOf([first, second]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // With no mark, a first character from ASCII leaves a zero beside it.
  if (second === 0) return 'utf-16le';
  return first === 0 ? 'utf-16be' : 'utf-8';
}

/** The text up to the first line that can't be read. */
function validStart(bytes: Uint8Array, encoding: Encoding): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text = '';
  try {
    for (let start = 0; start < bytes.length;) {
      const lineFeed = bytes.indexOf(0x0a, start);
      const width = encoding === 'utf-16le' ? 2 : 1;
      const end = lineFeed < 0 ? bytes.length : lineFeed + width;
      text += decoder.decode(bytes.subarray(start, end), { stream: true });
      start = end;
    }
  } catch {
    // What was read so far is the answer.
  }
  return text;
}

function notText(file: string, encoding: Encoding, start: string): TscgenError {
  return new TscgenError(
    'invalid-encoding',
    `The file is not valid ${encoding.toUpperCase()} text.`,
    {
      location: { file, line: start.split('\n').length },
      hint: 'Save it as UTF-8.',
    },
  );
}
