// Products as a grid of pictures, and articles as a list.
import { PAGE, mutate, query } from './api.js';
import { button, formDialog } from './controls.js';
import { badge, count, field, h, icon, select, stars } from './dom.js';
import { loaded, notice, page, paged } from './states.js';

const KINDS = {
  product: {
    title: 'Products',
    about: 'The photos and reviews of what you sell.',
    can: 'canCreateProduct',
    fields: 'rating { average count } featuredImage { url(width: 600, crop: SQUARE) placeholderColor }',
    list: 'ul.grid',
    item: productCard,
  },
  article: {
    title: 'Articles',
    about: 'Pages and posts that readers can comment on.',
    can: 'canCreateArticle',
    fields: 'commentCount',
    list: 'ul.panel.rows',
    item: articleRow,
  },
};

export function catalogPage(kind, viewer) {
  const { title, about, can, fields, list, item } = KINDS[kind];
  const create = () => button(`New ${kind}`, () => formDialog(`New ${kind}`, subjectFields(), 'Create', async (data) => {
    const created = await mutate(`${kind}Create`, { ...Object.fromEntries(data), handle: data.get('handle') || null }, `${kind} { id }`);
    location.hash = `#/${kind}s/${created[kind].id}`;
  }), { kind: 'primary', symbol: 'plus', can: viewer[can] });

  const search = h('input.search', { type: 'search', placeholder: `Search ${kind}s`, 'aria-label': `Search ${kind}s` });
  const results = loaded(() => paged({
    fetchPage: async (after) => (await query(`query($after: String, $search: String) {
      page: ${kind}s(first: 48, after: $after, search: $search) { ${PAGE} nodes { id title handle status ${fields} } } }`, { after, search: search.value })).page,
    list: h(list),
    item,
    empty: search.value
      ? notice(`${kind}s`, 'Nothing matches', `No ${kind} has those words in its title.`)
      : notice(`${kind}s`, `No ${kind}s yet`, about, create()),
  }));
  let pause;
  search.oninput = () => {
    clearTimeout(pause);
    pause = setTimeout(results.reload, 200);
  };
  return page(title, about, [search, create()], results);
}

export function subjectFields(subject = {}) {
  return [
    field('Title', h('input', { name: 'title', required: true, value: subject.title })),
    field('Handle', h('input', { name: 'handle', value: subject.handle }), subject.id ? 'Your shop’s URLs use this.' : 'Made from the title if left empty.'),
    field('Status', select({ name: 'status' }, { PUBLISHED: 'Published', DRAFT: 'Draft' }, subject.status)),
  ];
}

function productCard({ id, title, status, rating, featuredImage: image }) {
  return h('li', {}, h('a.card', { href: `#/products/${id}` },
    h('.picture', { style: image ? { background: image.placeholderColor } : {} },
      image ? h('img', { src: image.url, alt: '', loading: 'lazy' }) : icon('products'),
      status === 'DRAFT' && badge(status)),
    h('strong', {}, title),
    h('small', {}, rating.count ? [stars(rating.average), ` ${count(rating.count, 'review')}`] : 'No reviews yet')));
}

function articleRow({ id, title, handle, status, commentCount }) {
  return h('li', {}, h('a', { href: `#/articles/${id}` },
    h('.grows', {}, h('strong', {}, title), h('small', {}, handle)), h('small', {}, count(commentCount, 'comment')), badge(status)));
}
