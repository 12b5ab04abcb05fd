// @ts-check
// The newest photos of a product's reviews, in one row.
import { button, h, image } from './dom.js';
import { enlarge } from './enlarge.js';
import { PAGE, QUOTED } from './fields.js';
import { slidesOf } from './quote.js';

const STRIP_LENGTH = 12;

/** @param {string} [after] */
export const stripFields = (after) =>
  `strip:comments(first:${STRIP_LENGTH},withPhotos:true${after ? `,after:"${after}"` : ''}){${PAGE} nodes{${QUOTED}}}`;

/** @param {Connection} firstPage @param {Visit} visit */
export function photoStrip(firstPage, visit) {
  const slides = slidesOf(firstPage.nodes, visit);

  /** @param {number} index */
  function openAt(index) {
    let { pageInfo } = firstPage;
    const more = async () => {
      if (!pageInfo.hasNextPage) return [];
      const { strip } = await visit.orAsGuest(() => visit.read(stripFields(pageInfo.endCursor)));
      pageInfo = strip.pageInfo;
      return slidesOf(strip.nodes, visit);
    };
    enlarge(visit, showcase, slides, index, pageInfo.hasNextPage ? more : undefined);
  }

  const showcase = h(
    '.showcase',
    {},
    h('b', {}, visit.t('customerPhotos')),
    h(
      '.strip',
      {},
      slides.slice(0, STRIP_LENGTH).map(({ picture }, i) =>
        button('thumb', image(picture, { src: picture.thumb }), () => openAt(i), {
          'aria-label': visit.t('enlarge', i + 1),
          '--placeholder': picture.placeholderColor,
        }),
      ),
    ),
  );
  return slides.length > 0 && showcase;
}
