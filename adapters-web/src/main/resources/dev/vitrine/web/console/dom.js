// @ts-check
// Builds elements. A string only ever becomes a text node, so users' text cannot turn into markup.

/** @type {Record<string, string>} */
const ICONS = {
  home: 'M4 11l8-7 8 7v9h-5v-6H9v6H4z',
  webhooks: 'M13 3L5 14h6l-1 7 8-11h-6z',
  data: 'M16 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M4 21a8 6 0 0 1 16 0',
  products: 'M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 5M15.5 9h.01',
  articles: 'M6 3h9l4 4v14H6zM9 11h7M9 15h7',
  moderation: 'M4 5h16v11H9l-5 4zM9 10.5l2 2 4-4',
  import: 'M12 15V4M8 8l4-4 4 4M4 15v5h16v-5',
  history: 'M12 7v5l3 2M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0',
  keys: 'M11 12h10v4M17 12v3M11 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0',
  plus: 'M12 5v14M5 12h14',
  move: 'M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01',
  lock: 'M6 11h12v9H6zM8 11V8a4 4 0 0 1 8 0v3',
  alert: 'M12 4l9 16H3zM12 10v4M12 17h.01',
};

/** `h('a.card', { href }, ...children)`. Children that are null or false are left out.
 * @template {string} S @param {S} selector @param {Record<string, any>} [properties] @param {Child[]} children */
export function h(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag || 'div');
  if (classes.length) element.className = classes.join(' ');
  for (const [name, value] of Object.entries(properties)) {
    if (value === null || value === undefined) continue;
    if (name === 'style') Object.entries(value).forEach(([rule, text]) => element.style.setProperty(rule, text));
    else if (name.includes('-')) element.setAttribute(name, value);
    else Object.assign(element, { [name]: value });
  }
  return /** @type {ElementOf<S>} */ (fill(element, children));
}

/** @template {Element} T @param {T} element @param {Child[]} children */
export function fill(element, ...children) {
  element.replaceChildren(
    .../** @type {string[]} */ (/** @type {unknown[]} */ (children).flat(Infinity).filter(Boolean)),
  );
  return element;
}

/** @param {string} name */
export function icon(name) {
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.classList.add('icon', `icon-${name}`);
  path.setAttribute('d', ICONS[name]);
  return fill(svg, path);
}

/** @param {string} status */
export function badge(status) {
  return h(`span.badge.${status.toLowerCase()}`, {}, words(status));
}

/** @param {string} iso */
export function time(iso) {
  return h(
    'time',
    { dateTime: iso, title: iso },
    new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  );
}

/** @param {number} rating */
export function stars(rating) {
  return h(
    'span.stars',
    { role: 'img', 'aria-label': `${+rating.toFixed(1)} of 5 stars`, style: { '--filled': `${rating * 20}%` } },
    '★★★★★',
  );
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${number.toLocaleString()} ${noun}${number === 1 ? '' : 's'}`;
}

/** @param {string} label @param {HTMLElement} control @param {string} [hint] */
export function field(label, control, hint) {
  return h('label.field', {}, h('span', {}, label), control, hint && h('small', {}, hint));
}

/** @param {Record<string, unknown>} properties @param {Record<string, string>} options @param {string} [chosen] */
export function select(properties, options, chosen) {
  return h(
    'select',
    properties,
    Object.entries(options).map(([value, label]) => h('option', { value, selected: value === chosen }, label)),
  );
}

/** @param {string[]} headings @param {HTMLElement} body */
export function table(headings, body) {
  return h(
    '.panel.scrolls',
    { tabIndex: 0 },
    h(
      'table',
      {},
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          headings.map((text) => h('th', {}, text || h('span.offscreen', {}, 'Actions'))),
        ),
      ),
      body,
    ),
  );
}

/** @param {Child[]} cells */
export function row(...cells) {
  return h(
    'tr',
    {},
    cells.map((cell) => h('td', {}, cell)),
  );
}

/** OFF_TOPIC is "off topic".
 * @param {string} constant */
export const words = (constant) => constant.toLowerCase().replaceAll('_', ' ');

/** @param {string} label @param {Record<string, unknown>} properties */
export const checkbox = (label, properties) =>
  h('label.check', {}, h('input', { type: 'checkbox', ...properties }), label);

/** @param {string} id */
export const linkTo = (id) => (id.startsWith('comment_') ? `#/moderation/${id}` : `#/${id.split('_')[0]}s/${id}`);

/** Listens until the page is left.
 * @param {HTMLElement} element @param {string} type @param {(event: any) => unknown} listener */
export function whileShown(element, type, listener) {
  addEventListener(type, function listen(event) {
    if (element.isConnected) listener(event);
    else removeEventListener(type, listen);
  });
}
