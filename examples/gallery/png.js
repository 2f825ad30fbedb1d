import { crc32, deflateSync } from 'node:zlib';

/** Encodes rows of red, green and blue bytes. */
export function encodePng(pixels, width, height) {
  const noFilter = Buffer.of(0);
  const rows = Array.from({ length: height }, (_, y) => [
    noFilter,
    pixels.subarray(3 * width * y, 3 * width * (y + 1)),
  ]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.of(8, 2, 0, 0, 0)])),
    chunk('IDAT', deflateSync(Buffer.concat(rows.flat()), { level: 9 })),
    chunk('IEND', Buffer.of()),
  ]);
}

function word(value) {
  return Buffer.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}
