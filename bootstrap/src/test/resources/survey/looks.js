// @ts-check
// Brings each element into the states that show all its parts, and finds the CSS custom properties that restyle it.
import { inside, part, show } from './page.js';

/** @import { Shop } from './page.js' */

const JUG = { handle: 'jug' };
const ODD_COLOUR = 'rgb(1, 2, 3)';

/** Each custom property, with a value that the widget never has by default. */
const STYLES = {
  '--vitrine-accent': ODD_COLOUR,
  '--vitrine-star': ODD_COLOUR,
  '--vitrine-line': ODD_COLOUR,
  '--vitrine-tint': ODD_COLOUR,
  '--vitrine-radius': '37px',
  '--vitrine-fit': 'scale-down',
};
const PAINTED = ['color', 'background', 'border', 'border-radius', 'box-shadow', 'outline', 'fill', 'object-fit'];

/** @param {HTMLElement} element @param {string} pressed @param {string} awaited */
async function press(element, pressed, awaited) {
  (await part(element, pressed))?.click();
  await part(element, awaited);
  return element;
}

/** @param {HTMLElement} element */
async function choosePhoto(element) {
  const [input] = inside(element, 'input[type=file]');
  const canvas = new OffscreenCanvas(8, 8);
  canvas.getContext('2d');
  const choice = new DataTransfer();
  choice.items.add(new File([await canvas.convertToBlob()], 'photo.png', { type: 'image/png' }));
  if (input) Object.assign(input, { files: choice.files }).dispatchEvent(new Event('change', { bubbles: true }));
  await part(element, 'chosen');
  return element;
}

/** @type {Record<string, ((tag: string, shop: Shop) => Promise<HTMLElement>)[]>} */
export const STATES = {
  'vitrine-stars': [(tag) => show(tag, JUG)],
  'vitrine-gallery': [async (tag) => press(await show(tag, JUG), 'slide', 'lightbox')],
  'vitrine-reviews': [
    async (tag, shop) => press(await show(tag, { ...JUG, token: shop.rejectedAuthorToken }), 'thumb', 'lightbox'),
    async (tag, shop) => {
      const element = await show(tag, { ...JUG, token: shop.newcomerToken });
      return choosePhoto(await press(element, 'primary', 'form'));
    },
  ],
};

/** @param {HTMLElement} element */
export const partsOf = (element) => inside(element, '[part]').flatMap((each) => [...each.part]);

/** @param {HTMLElement} element */
function paintOf(element) {
  element.shadowRoot?.getAnimations().forEach((animation) => animation.cancel());
  return inside(element, '*')
    .flatMap((each) => [null, '::before', '::after'].map((pseudo) => getComputedStyle(each, pseudo)))
    .flatMap((style) => PAINTED.map((name) => style.getPropertyValue(name)))
    .join();
}

/** The custom properties that change how something in the element is painted.
 * @param {HTMLElement} element */
export function stylesOf(element) {
  const plain = paintOf(element);
  return Object.entries(STYLES)
    .filter(([name, value]) => {
      element.style.setProperty(name, value);
      const changed = paintOf(element) !== plain;
      element.style.removeProperty(name);
      return changed;
    })
    .map(([name]) => name);
}
