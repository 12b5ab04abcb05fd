// @ts-check
// The loading, empty and error states of anything that is fetched.
import { button } from './controls.js';
import { fill, h, icon } from './dom.js';
import { place } from './route.js';

/** @param {string} symbol @param {string} title @param {Child} text @param {Child} [action] */
export function notice(symbol, title, text, action) {
  return h('.notice', {}, icon(symbol), h('h2', {}, title), h('p.muted', {}, text), action);
}

/** An element that shows what `render` gives. Its `reload` keeps the old content until the new has come.
 * @param {(reload: () => Promise<void>) => Promise<Child>} render @returns {Reloadable} */
export function loaded(render) {
  const element = h('.loaded', {}, h('.spinner', { role: 'progressbar', 'aria-label': 'Loading' }));
  let turn = 0;
  async function reload() {
    const mine = ++turn;
    const content = await render(reload).catch((error) =>
      notice('alert', 'This could not be loaded', error.message, button('Try again', reload)),
    );
    if (mine === turn) fill(element, content);
  }
  reload().then(place.restoreScroll);
  return Object.assign(element, { reload });
}

/**
 * Puts the nodes of a connection into `list` page by page. `wrapped` is what is shown, if that is more than the list.
 * A page's `main` list comes back as long as it was when the page was left.
 * @template T
 * @param {{ fetchPage: (after: string | null) => Promise<PageOf<T>>, list: HTMLElement, wrapped?: Child, item: (node: T) => Node,
 *   empty?: Child, main?: boolean, onPage?: (page: PageOf<T>, more: () => Promise<void>) => void }} options
 */
export async function paged({ fetchPage, list, wrapped = list, item, empty, main, onPage }) {
  const footer = h('.more');
  const wanted = main ? place.rows : 0;
  /** @type {PageOf<T>['pageInfo'] | undefined} */
  let last;
  /** @type {Promise<void> | undefined} */
  let fetching;

  async function fetchNext() {
    const page = await fetchPage(last?.endCursor ?? null);
    last = page.pageInfo;
    list.append(...page.nodes.map(item));
    if (main && list.isConnected) place.rows = list.children.length;
    fill(footer, last.hasNextPage && button('Show more', more));
    onPage?.(page, more);
  }

  async function more() {
    if (last?.hasNextPage !== false)
      await (fetching ??= fetchNext().finally(() => {
        fetching = undefined;
      }));
  }

  do await more();
  while (last?.hasNextPage && list.children.length < wanted);
  return list.children.length > 0 || last?.hasNextPage ? [wrapped, footer] : empty;
}

/** @param {string} title @param {Child} subtitle @param {Child} actions @param {Child[]} content */
export function page(title, subtitle, actions, ...content) {
  document.title = `${title} · Vitrine`;
  return [
    h('header.heading', {}, h('', {}, h('h1', {}, title), h('p.muted', {}, subtitle)), h('.actions', {}, actions)),
    content,
  ];
}
