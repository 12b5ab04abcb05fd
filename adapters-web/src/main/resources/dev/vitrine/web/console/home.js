// @ts-check
// What needs attention, each with a link to its list.
import { query } from './api.js';
import { COMMENT, commentCard } from './comment.js';
import { h } from './dom.js';
import { fetchWaiting } from './moderation-tabs.js';
import { loaded, notice, page } from './states.js';

/** @param {Viewer} viewer */
export function homePage(viewer) {
  return page(
    'Home',
    'What needs you today.',
    [],
    loaded(async () => {
      const [shop, waiting] = await Promise.all([
        query(`{ bare: products(first: 1, hasImages: false) { totalCount } newest: comments(first: 5, kind: REVIEW) { nodes { ${COMMENT} } }
        ${viewer.canManageWebhooks.value ? 'webhooks(first: 100) { nodes { failingSince } }' : ''} }`),
        viewer.canModerate.value ? fetchWaiting() : undefined,
      ]);
      /** @type {StaffComment[]} */
      const newest = shop.newest.nodes;
      return [
        h(
          '.figures',
          {},
          waiting && [
            figure('Comments waiting', waiting.pending, '#/moderation/pending'),
            figure('With photos waiting', waiting.photos, '#/moderation/photos'),
            figure('Reported', waiting.reported, '#/moderation/reported'),
          ],
          figure('Products without images', shop.bare.totalCount, '#/products?bare=1'),
          shop.webhooks &&
            figure(
              'Failing webhooks',
              shop.webhooks.nodes.filter((/** @type {Webhook} */ webhook) => webhook.failingSince).length,
              '#/webhooks',
            ),
        ),
        h(
          '.toolbar',
          {},
          h('h2', {}, 'Newest reviews'),
          waiting && h('a', { href: '#/moderation/all' }, 'All comments'),
        ),
        newest.length > 0
          ? h(
              'ul.panel.threads',
              {},
              newest.map((comment) => h('li', {}, commentCard(comment, true))),
            )
          : notice('moderation', 'No reviews yet', 'Import them, or put the widget on your product pages.'),
      ];
    }),
  );
}

/** @param {string} label @param {number} number @param {string} href */
function figure(label, number, href) {
  return h(
    number ? 'a.panel.figure.due' : 'a.panel.figure',
    { href },
    h('strong', {}, number.toLocaleString()),
    h('small', {}, label),
  );
}
