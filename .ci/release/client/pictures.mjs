// @ts-check
// Small PNG files, made here so that no binary fixture is needed.
import { deflateSync, gzipSync } from 'node:zlib';

const [WIDTH, HEIGHT] = [24, 16];
const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const EIGHT_BIT_RGB = Buffer.from([8, 2, 0, 0, 0]);

/** @param {number} value */
const uint32 = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');

/** A gzip stream ends with the checksum that PNG needs and then the length. Older Node has no crc32 of its own.
 * @param {Buffer} bytes */
const crc32 = (bytes) => gzipSync(bytes).subarray(-8).readUInt32LE();

/** @param {string} type @param {Buffer} data */
function chunk(type, data) {
  const named = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), named, uint32(crc32(named))]);
}

/** A picture of one colour, which the number decides.
 * @param {number} number */
export function picture(number) {
  const pixel = [37, 91, 151].map((step) => (number * step) % 256);
  const row = [0, ...Array(WIDTH).fill(pixel).flat()];
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat([uint32(WIDTH), uint32(HEIGHT), EIGHT_BIT_RGB])),
    chunk('IDAT', deflateSync(Buffer.from(Array(HEIGHT).fill(row).flat()))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** The `image` input that uploads that picture.
 * @param {number} number */
export const upload = (number) => ({ srcImage: picture(number).toString('base64') });
