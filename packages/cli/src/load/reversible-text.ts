import { isUtf8 } from 'node:buffer';

/** Text that turns back into the same bytes, whatever their encoding. */
export function reversibleText(bytes: Buffer): {
  text: string;
  encode(text: string): Buffer;
} {
  const [first, second] = bytes;
  const isEven = bytes.length % 2 === 0;
  if (isEven && (first === 0 || (first === 0xfe && second === 0xff))) {
    return {
      text: Buffer.from(bytes).swap16().toString('utf16le'),
      encode: (text) => Buffer.from(text, 'utf16le').swap16(),
    };
  }
  const isUtf16 = second === 0 || (first === 0xff && second === 0xfe);
  const narrow = isUtf8(bytes) ? 'utf8' : 'latin1';
  const encoding = isEven && isUtf16 ? 'utf16le' : narrow;
  return {
    text: bytes.toString(encoding),
    encode: (text) => Buffer.from(text, encoding),
  };
}
