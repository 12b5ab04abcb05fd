// @ts-check
// A string only ever becomes a text node, so users' text cannot turn into markup.

/**
 * `h('a.card', { href }, ...children)`. A class is also the name of a part.
 * @param {string} selector @param {Record<string, unknown>} [properties] @param {Child[]} children
 */
export function h(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag || 'div');
  element.classList.add(...classes);
  element.part.add(...classes);
  for (const [name, value] of Object.entries(properties)) {
    if (value === null || value === undefined) continue;
    if (name.startsWith('--')) element.style.setProperty(name, `${value}`);
    else if (name.startsWith('on') || name === 'value') Object.assign(element, { [name]: value });
    else element.setAttribute(name, `${value}`);
  }
  return fill(element, children);
}

/** @template {ParentNode} T @param {T} parent @param {Child[]} children */
export function fill(parent, ...children) {
  parent.replaceChildren(.../** @type {string[]} */ (/** @type {unknown[]} */ (children).flat(9).filter(Boolean)));
  return parent;
}

/** @param {string} classes @param {Child} label @param {() => unknown} onclick @param {Record<string, unknown>} [more] */
export const button = (classes, label, onclick, more) =>
  h(`button.${classes}`, { type: 'button', onclick, ...more }, h('span', {}, label));

/** @param {number} rating @param {Translate} t */
export const stars = (rating, t) =>
  h('span.stars', { role: 'img', 'aria-label': t('outOf', +rating.toFixed(1)), '--rating': rating });

/** @param {Picture} picture @param {Record<string, unknown>} source */
export const image = (picture, source) =>
  h('img', { alt: picture.alt ?? '', width: picture.width, height: picture.height, loading: 'lazy', ...source });

/** A constructed sheet needs nothing from the page's Content-Security-Policy.
 * @param {string} css */
export function sheet(css) {
  const made = new CSSStyleSheet();
  made.replaceSync(css);
  return made;
}

/** @param {Visit} visit @param {CSSStyleSheet} styles */
export function adopt({ host }, styles) {
  const sheets = host.shadowRoot?.adoptedStyleSheets;
  if (!sheets?.includes(styles)) sheets?.push(styles);
}

/** Says that something could not be loaded. Its button removes the message and tries again.
 * @param {Translate} t @param {() => unknown} retry */
export function problem(t, retry) {
  const message = h(
    '.problem',
    { role: 'alert' },
    h('span', {}, t('unavailable')),
    button('button', t('retry'), () => {
      message.remove();
      retry();
    }),
  );
  return message;
}

/** @param {number} average @param {string} locale */
export const oneDecimal = (average, locale) =>
  average.toLocaleString(locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
