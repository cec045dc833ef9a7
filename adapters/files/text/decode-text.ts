import { isUtf8 } from 'node:buffer';

/** Bytes 0x80 to 0x9F of Windows-1252. Node 20's own decoder mistakes that code page for Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

const FOREIGN: readonly (readonly [signature: string, what: string])[] = [
  ['PK\x03\x04', 'a ZIP archive or an Office document'],
  ['\xd0\xcf\x11\xe0', 'an Office document'],
  ['%PDF-', 'a PDF document'],
  ['{\\rtf', 'a rich text document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\xff\xfe\0\0', 'UTF-32 text'],
  ['\0\0\xfe\xff', 'UTF-32 text'],
];

/** Without a byte-order mark, UTF-16 shows by the zero byte beside each ASCII character. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const pairs = Math.min(bytes.length >> 1, 2048);
  let even = 0;
  let odd = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) even++;
    if (bytes[2 * pair + 1] === 0) odd++;
  }
  if (odd > pairs / 4 && odd > 4 * even) return 'little';
  return even > pairs / 4 && even > 4 * odd ? 'big' : undefined;
}

function decodeLine(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return (order === 'big' ? whole.swap16() : whole).toString('utf16le');
  }
  if (isUtf8(bytes)) return bytes.toString('utf8');
  // Line by line, since a UTF-8 file that was added to with an old editor holds both encodings.
  const lines = bytes.toString('latin1').split('\n');
  return lines.map((line) => decodeLine(Buffer.from(line, 'latin1'))).join('\n');
}

/** The text of a file in any usual encoding, with "\n" between its lines; or what the file is instead. */
export function decodeText(bytes: Buffer): { text: string } | { instead: string } {
  const start = bytes.toString('latin1', 0, 8);
  const foreign = FOREIGN.find(([signature]) => start.startsWith(signature));
  if (foreign) return { instead: foreign[1] };
  const text = decode(bytes)
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replace(/^\ufeff+/gm, '');
  if (text.includes('\0')) return { instead: 'a binary file' };
  // DOS's `copy` ends a file with Ctrl-Z.
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text };
}
