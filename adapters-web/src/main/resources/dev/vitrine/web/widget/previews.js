// @ts-check
// Photos that an img element cannot fetch: a file that is yet to be sent, or one that needs the shopper's token.
// A canvas shows them, as it needs no blob: or data: in the page's Content-Security-Policy.
import { request } from './client.js';
import { h } from './dom.js';

const PREVIEW_SIDE = 200;

/** A file that the browser cannot decode, such as HEIC, stays blank.
 * @param {Promise<Blob>} file */
export function ofFile(file) {
  const canvas = /** @type {HTMLCanvasElement} */ (
    h('canvas', { width: PREVIEW_SIDE, height: PREVIEW_SIDE, 'aria-hidden': true })
  );
  file
    .then((blob) => createImageBitmap(blob))
    .then(
      (bitmap) => {
        const side = Math.min(bitmap.width, bitmap.height);
        canvas
          .getContext('2d')
          ?.drawImage(
            bitmap,
            (bitmap.width - side) / 2,
            (bitmap.height - side) / 2,
            side,
            side,
            0,
            0,
            PREVIEW_SIDE,
            PREVIEW_SIDE,
          );
      },
      () => {},
    );
  return canvas;
}

/** The token goes to the server itself, never to a CDN in the URL.
 * @param {Picture} photo @param {Session} session */
export const ofStored = ({ thumb }, session) =>
  ofFile(request(session, thumb.slice(thumb.lastIndexOf('/media/'))).then((response) => response.blob()));
