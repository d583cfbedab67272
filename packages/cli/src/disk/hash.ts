import { hash } from 'node:crypto';

export type FileContent = string | Uint8Array;

/** The manifest's hash: the first 128 bits of SHA-256, with CRLF read as LF. */
export function hashContent(content: FileContent): string {
  return hash('sha256', withoutCrlf(content), 'hex').slice(0, 32);
}

/** Whether this is text, by git's rule (no NUL), that has a CRLF in it. */
export function hasCrlf(content: FileContent): boolean {
  const view = typeof content === 'string' ? content : toBuffer(content);
  return view.includes('\r\n') && !view.includes('\0');
}

export function toBuffer(content: FileContent): Buffer {
  return typeof content === 'string'
    ? Buffer.from(content)
    : Buffer.from(content.buffer, content.byteOffset, content.byteLength);
}

function withoutCrlf(content: FileContent): FileContent {
  if (!hasCrlf(content)) return content;
  // Latin-1 maps each byte to itself, so the real encoding doesn't matter.
  const text = toBuffer(content).toString('latin1');
  return Buffer.from(text.replaceAll('\r\n', '\n'), 'latin1');
}
