import { isUtf8 } from 'node:buffer';
import { type FileContent, toBuffer } from './hash';

/** The text of a file that a person saved. A byte-order mark is part of the text. */
export interface TextFile {
  readonly text: string;
  readonly encoding: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
}

/** Reads content so that `encodeLike` gives the same bytes back. Nothing if it is not text. */
export function readEditable(content: FileContent): TextFile | undefined {
  if (typeof content === 'string') return { text: content, encoding: 'utf8' };
  const bytes = toBuffer(content);
  const mark = bytes.length % 2 === 0 && bytes.toString('hex', 0, 2);
  if (mark === 'fffe') {
    return { text: bytes.toString('utf16le'), encoding: 'utf16le' };
  }
  if (mark === 'feff') {
    const text = Buffer.from(bytes).swap16().toString('utf16le');
    return { text, encoding: 'utf16be' };
  }
  if (bytes.includes(0)) return undefined;
  // Latin-1 maps each byte to one character, so it keeps any old code page whole.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  return { text: bytes.toString(encoding), encoding };
}

/** New text in the encoding of `original`. Nothing if that encoding can't hold it. */
export function encodeLike(
  text: string,
  original: TextFile,
): FileContent | undefined {
  switch (original.encoding) {
    case 'utf8':
      return text;
    case 'utf16le':
      return Buffer.from(text, 'utf16le');
    case 'utf16be':
      return Buffer.from(text, 'utf16le').swap16();
    case 'latin1':
      return /[\u0100-\uffff]/.test(text)
        ? undefined
        : Buffer.from(text, 'latin1');
  }
}
