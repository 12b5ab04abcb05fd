// @ts-check
// Makes a phone's photo small enough to send on a slow connection.

const SMALL_ENOUGH_BYTES = 400_000;
const LONGEST_SIDE = 1600;
const JPEG_QUALITY = 0.82;

/** A file that the browser cannot decode is sent as it is, and the server decides about it.
 * @param {File} file @returns {Promise<Blob>} */
export async function shrink(file) {
  if (file.size <= SMALL_ENOUGH_BYTES) return file;
  try {
    const bitmap = await createImageBitmap(file);
    const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
    const canvas = new OffscreenCanvas(Math.round(bitmap.width * scale), Math.round(bitmap.height * scale));
    const drawing = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext('2d'));
    // JPEG has no transparency, and would show it as black.
    drawing.fillStyle = '#fff';
    drawing.fillRect(0, 0, canvas.width, canvas.height);
    drawing.imageSmoothingQuality = 'high';
    drawing.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    bitmap.close();
    const smaller = await canvas.convertToBlob({ type: 'image/jpeg', quality: JPEG_QUALITY });
    return smaller.size < file.size ? smaller : file;
  } catch {
    return file;
  }
}
