// @ts-check
// Products as a grid of pictures, and articles as a list.
import { PAGE, mutate, query } from './api.js';
import { button, formDialog, linesOf } from './controls.js';
import { badge, count, field, fill, h, icon, select, stars } from './dom.js';
import { filterControls } from './filters.js';
import { filters } from './route.js';
import { loaded, notice, page, paged } from './states.js';

const SORTS = { '': 'Newest first', OLDEST: 'Oldest first', TITLE: 'By title' };
const QUERIES = {
  product: `query($after: String, $search: String, $status: PublicationStatus, $sort: ProductSort, $hasImages: Boolean) {
    page: products(first: 48, after: $after, search: $search, status: $status, sort: $sort, hasImages: $hasImages) { totalCount ${PAGE}
      nodes { id title handle status rating { average count } featuredImage { url(width: 400, crop: SQUARE, format: AUTO) placeholderColor } } } }`,
  article: `query($after: String, $search: String, $status: PublicationStatus) {
    page: articles(first: 48, after: $after, search: $search, status: $status) { ${PAGE} nodes { id title handle status commentCount } } }`,
};

/** @param {Kind} kind @param {Viewer} viewer */
export function catalogPage(kind, viewer) {
  const isProduct = kind === 'product';
  const about = isProduct ? 'The photos and reviews of what you sell.' : 'Pages and posts that readers can comment on.';
  const create = () =>
    button(
      `New ${kind}`,
      () =>
        formDialog(`New ${kind}`, subjectFields(kind), 'Create', async (data) => {
          const created = await mutate(
            `${kind}Create`,
            { ...subjectValues(kind, data), handle: data.get('handle') || null },
            `${kind} { id }`,
          );
          location.hash = `#/${kind}s/${created[kind].id}`;
        }),
      { kind: 'primary', symbol: 'plus', can: isProduct ? viewer.canCreateProduct : viewer.canCreateArticle },
    );

  const total = h('small', { role: 'status' });
  const results = loaded(() => {
    const { search, sort, drafts, bare } = filters();
    const variables = {
      search,
      status: drafts ? 'DRAFT' : null,
      sort: sort in SORTS ? sort : 'NEWEST',
      hasImages: bare ? false : null,
    };
    return paged({
      fetchPage: async (after) => (await query(QUERIES[kind], { ...variables, after })).page,
      list: h(isProduct ? 'ul.grid' : 'ul.panel.rows'),
      item: isProduct ? productCard : articleRow,
      main: true,
      onPage: ({ totalCount }) => fill(total, totalCount !== undefined && count(totalCount, kind)),
      empty:
        search || drafts || bare
          ? notice(`${kind}s`, 'Nothing matches', 'Try other words, or fewer filters.')
          : notice(`${kind}s`, `No ${kind}s yet`, about, create()),
    });
  });
  const controls = filterControls(results.reload);
  return page(
    isProduct ? 'Products' : 'Articles',
    about,
    create(),
    h(
      '.filters',
      {},
      controls.search(isProduct ? 'Search title, handle or SKU' : 'Search articles'),
      isProduct && controls.choice('sort', 'Order', SORTS),
      controls.flag('drafts', 'Drafts'),
      isProduct && controls.flag('bare', 'No images'),
      total,
    ),
    results,
  );
}

/** @param {Kind} kind @param {Subject} [subject] */
export function subjectFields(kind, subject) {
  return [
    field('Title', h('input', { name: 'title', required: true, value: subject?.title })),
    field(
      'Handle',
      h('input', { name: 'handle', value: subject?.handle }),
      subject ? 'Your shop’s URLs use this.' : 'Made from the title if left empty.',
    ),
    field('Status', select({ name: 'status' }, { PUBLISHED: 'Published', DRAFT: 'Draft' }, subject?.status)),
    kind === 'product' && [
      field(
        'External id',
        h('input', { name: 'externalId', value: subject?.externalId }),
        'Your shop’s own id for it.',
      ),
      field('Page in the shop', h('input', { name: 'url', type: 'url', value: subject?.url })),
      field('SKUs', h('textarea', { name: 'skus', rows: 2, value: subject?.skus?.join('\n') }), 'One to a line.'),
    ],
  ];
}

/** @param {Kind} kind @param {FormData} data */
export function subjectValues(kind, data) {
  return { ...Object.fromEntries(data), ...(kind === 'product' && { skus: linesOf(data.get('skus')) }) };
}

/** @param {Subject} product */
function productCard({ id, title, handle, status, rating, featuredImage: image }) {
  return h(
    'li',
    {},
    h(
      'a.card',
      { href: `#/products/${id}` },
      h(
        '.picture',
        { style: image ? { background: image.placeholderColor } : {} },
        image ? h('img', { src: image.url, alt: '', loading: 'lazy' }) : icon('products'),
        status === 'DRAFT' && badge(status),
      ),
      h('strong', {}, title),
      h('small', {}, handle),
      h('small', {}, rating.average ? [stars(rating.average), ` ${count(rating.count, 'review')}`] : 'No reviews yet'),
    ),
  );
}

/** @param {Subject} article */
function articleRow({ id, title, handle, status, commentCount }) {
  return h(
    'li',
    {},
    h(
      'a',
      { href: `#/articles/${id}` },
      h('.grows', {}, h('strong', {}, title), h('small', {}, handle)),
      h('small', {}, count(commentCount, 'comment')),
      badge(status),
    ),
  );
}
