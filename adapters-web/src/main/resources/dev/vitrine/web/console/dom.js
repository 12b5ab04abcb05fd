// Builds elements. A string only ever becomes a text node, so users' text cannot turn into markup.

const ICONS = {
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

/** `h('a.card', { href }, ...children)`. Children that are null or false are left out. */
export function h(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag || 'div');
  if (classes.length) element.className = classes.join(' ');
  for (const [name, value] of Object.entries(properties)) {
    if (name === 'style') Object.entries(value).forEach((rule) => element.style.setProperty(...rule));
    else if (value != null && name.includes('-')) element.setAttribute(name, value);
    else if (value != null) element[name] = value;
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

export function icon(name) {
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.classList.add('icon', `icon-${name}`);
  path.setAttribute('d', ICONS[name]);
  return fill(svg, path);
}

export function badge(status) {
  const word = status.toLowerCase();
  return h(`span.badge.${word}`, {}, word);
}

export function time(iso) {
  return h('time', { dateTime: iso, title: iso }, new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }));
}

export function stars(rating) {
  return h('span.stars', { role: 'img', 'aria-label': `${+rating.toFixed(1)} of 5 stars`, style: { '--filled': `${rating * 20}%` } }, '★★★★★');
}

export function count(number, noun) {
  return `${number.toLocaleString()} ${noun}${number === 1 ? '' : 's'}`;
}

export function field(label, control, hint) {
  return h('label.field', {}, h('span', {}, label), control, hint && h('small', {}, hint));
}

export function select(properties, options, chosen) {
  return h('select', properties, Object.entries(options).map(([value, label]) => h('option', { value, selected: value === chosen }, label)));
}

export function table(headings, body) {
  return h('.panel.scrolls', {}, h('table', {}, h('thead', {}, h('tr', {}, headings.map((text) => h('th', {}, text)))), body));
}

export function row(...cells) {
  return h('tr', {}, cells.map((cell) => h('td', {}, cell)));
}
