// @ts-check
// Puts the widget's elements on the page and looks into them by their parts, as a shop's stylesheet would.

/**
 * The product "jug" has the external id 4711 and an image for each of its SKUs, RED and BLUE. The product "draft" is
 * visible only to staff. The article is "care".
 * @typedef {{ productId: string, staffToken: string, newcomerToken: string, rejectedAuthorToken: string }} Shop
 */

const PATIENCE_MS = 10_000;

/** Waits for a truthy value, and gives the last value if none comes.
 * @template T @param {() => T} look */
export async function until(look) {
  const deadline = performance.now() + PATIENCE_MS;
  while (!look() && performance.now() < deadline)
    await new Promise((resolve) => {
      setTimeout(resolve, 10);
    });
  return look();
}

/** Replaces the page's content with one element, and waits until that has loaded.
 * @param {string} tag @param {Record<string, string>} attributes @param {Record<string, string>} [properties] */
export async function show(tag, attributes, properties = {}) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  document.body.replaceChildren(Object.assign(element, properties));
  await until(() => ['ready', 'empty'].includes(element.dataset.state ?? ''));
  return element;
}

/** @param {HTMLElement} element @param {string} selector @returns {HTMLElement[]} */
export const inside = (element, selector) =>
  Array.from(element.shadowRoot?.querySelectorAll(selector) ?? [], (found) => /** @type {HTMLElement} */ (found));

/** @param {HTMLElement} element @param {string} name */
export const parts = (element, name) => inside(element, `[part~="${name}"]`);

/** Waits for a part to appear.
 * @param {HTMLElement} element @param {string} name @returns {Promise<HTMLElement | undefined>} */
export const part = (element, name) => until(() => parts(element, name)[0]);
