// @ts-check
// A subject's ratings and threads.
import { CAN, PAGE, mutate, query } from './api.js';
import { CommentRow } from './comment-row.js';
import { COMMENT } from './comment.js';
import { button, formDialog } from './controls.js';
import { count, field, fill, h, stars, whileShown } from './dom.js';
import { filterControls } from './filters.js';
import { filters } from './route.js';
import { loaded, notice, paged } from './states.js';

export const SORTS = {
  '': 'Newest first',
  OLDEST: 'Oldest first',
  TOP: 'Most helpful',
  HIGHEST: 'Highest rated',
  LOWEST: 'Lowest rated',
};

/** @param {string} subjectId */
export function threadsTab(subjectId) {
  /** @param {string} fields */
  const ask = async (fields) =>
    (await query(`query($subjectId: ID!) { node(id: $subjectId) { ... on Commentable { ${fields} } } }`, { subjectId }))
      .node;
  const ratings = h('.ratings');
  const write = () =>
    formDialog(
      'Write a comment',
      field('Your words', h('textarea', { name: 'body', rows: 5, required: true })),
      'Post',
      (data) =>
        mutate('commentCreate', { subjectId, body: data.get('body') })
          .then(threads.reload)
          .then(summary.reload),
    );

  const threads = loaded(() =>
    paged({
      fetchPage: async (after) =>
        (
          await ask(
            `comments(sort: ${filters().sort in SORTS ? filters().sort : 'NEWEST'}, after: ${JSON.stringify(after)}) { ${PAGE} nodes { ${COMMENT} } }`,
          )
        ).comments,
      list: h('ul.panel.threads'),
      item: (/** @type {StaffComment} */ comment) => new CommentRow(comment).element,
      main: true,
      empty: notice('moderation', 'Nothing here yet', 'Comments from your storefront appear here.'),
    }),
  );
  const sort = filterControls(threads.reload).choice('sort', 'Order', SORTS);
  const summary = loaded(async () => {
    const subject = await ask(`commentCount canComment ${CAN} rating { average count histogram }`);
    fill(ratings, subject.rating.count > 0 && histogram(subject.rating));
    return h(
      '.toolbar',
      {},
      h('strong.grows', {}, count(subject.commentCount, 'published comment')),
      sort,
      button('Write', write, { can: subject.canComment }),
    );
  });
  whileShown(summary, 'decided', summary.reload);
  return h('.discussion', {}, ratings, h('.grows', {}, summary, threads));
}

/** @param {Rating} rating */
function histogram(rating) {
  const average = rating.average ?? 0;
  return h(
    '.panel.histogram',
    {},
    h('.average', {}, average.toFixed(1)),
    stars(average),
    h('small', {}, count(rating.count, 'review')),
    rating.histogram
      .map((number, index) =>
        h(
          '.bar',
          {},
          `${index + 1} ★`,
          h('progress', { max: rating.count, value: number, 'aria-label': count(index + 1, 'star') }),
          h('span', {}, String(number)),
        ),
      )
      .reverse(),
  );
}
