// The loading, empty and error states of anything that is fetched.
import { button } from './controls.js';
import { fill, h, icon } from './dom.js';

export function notice(symbol, title, text, action) {
  return h('.notice', {}, icon(symbol), h('h2', {}, title), h('p.muted', {}, text), action);
}

/** An element that shows what `render` gives. Its `reload` keeps the old content until the new has come. */
export function loaded(render) {
  const element = h('.loaded', {}, h('.spinner', { role: 'progressbar', 'aria-label': 'Loading' }));
  let turn = 0;
  element.reload = async () => {
    const mine = ++turn;
    const content = await render(element.reload)
      .catch((error) => notice('alert', 'This could not be loaded', error.message, button('Try again', element.reload)));
    if (mine === turn) fill(element, content);
  };
  element.reload();
  return element;
}

/** Puts the nodes of a connection into `list` page by page. `wrapped` is what is shown, if that is more than the list. */
export async function paged({ fetchPage, first, list, wrapped = list, item, empty }) {
  const footer = h('.more');
  const add = ({ nodes, pageInfo }) => {
    list.append(...nodes.map(item));
    fill(footer, pageInfo.hasNextPage && button('Show more', async () => add(await fetchPage(pageInfo.endCursor))));
  };
  const page = first ?? await fetchPage(null);
  add(page);
  return page.nodes.length || page.pageInfo.hasNextPage ? [wrapped, footer] : empty;
}

export function page(title, subtitle, actions, ...content) {
  document.title = `${title} · Vitrine`;
  return [h('header.heading', {}, h('', {}, h('h1', {}, title), h('p.muted', {}, subtitle)), h('.actions', {}, actions)), content];
}
