const TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xa001 : crc >>> 1;
  return crc;
});

function crc16(bytes: Buffer, start: number, end: number): number {
  let crc = 0xffff;
  for (let at = start; at < end; at++) crc = (crc >>> 8) ^ (TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0);
  return crc;
}

/** Whether these bytes are a whole RTU frame: with its checksum included, a frame sums to zero. */
export function isRtuFrame(bytes: Buffer, start: number, end: number): boolean {
  return end - start >= 4 && end <= bytes.length && crc16(bytes, start, end) === 0;
}

/** Fills the last two bytes with the checksum of the others. */
export function seal(frame: Buffer): Buffer {
  frame.writeUInt16LE(crc16(frame, 0, frame.length - 2), frame.length - 2);
  return frame;
}
