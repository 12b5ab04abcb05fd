// @ts-check
// Webhooks, and one webhook with its deliveries.
import { PAGE, mutate, query, send } from './api.js';
import { button, confirm, formDialog, reveal, toast } from './controls.js';
import { badge, checkbox, count, field, h, row, table, time } from './dom.js';
import { loaded, notice, page, paged } from './states.js';

/** @typedef {{ at: string, responseStatus: number | null, error: string | null, durationMs: number }} Attempt */
/** @typedef {{ id: string, type: string, body: string, status: string, createdAt: string, nextAttemptAt: string | null, attempts: Attempt[] }} Delivery */

const WEBHOOK = 'id url events apiVersion enabled failingSince';

/** @param {Webhook} webhook */
const state = ({ enabled, failingSince }) => badge(enabled ? (failingSince ? 'FAILING' : 'ON') : 'OFF');

/** @param {{ secret: string }} issued */
const showSecret = ({ secret }) =>
  reveal('Copy the secret now', 'Your receiver verifies deliveries with it. It is not shown again.', secret);

/** @param {Viewer} viewer @param {string} id */
export function webhooksPage(viewer, id) {
  if (id) return webhookPage(id);
  const webhooks = loaded(() =>
    paged({
      fetchPage: async (after) =>
        (
          await query(`query($after: String) { webhooks(first: 50, after: $after) { ${PAGE} nodes { ${WEBHOOK} } } }`, {
            after,
          })
        ).webhooks,
      list: h('ul.panel.rows'),
      item: (/** @type {Webhook} */ webhook) =>
        h(
          'li',
          {},
          h(
            'a',
            { href: `#/webhooks/${webhook.id}` },
            h('.grows', {}, h('strong', {}, webhook.url), h('small', {}, webhook.events.join(', '))),
            state(webhook),
          ),
        ),
      empty: notice('webhooks', 'No webhooks', 'A webhook tells your shop when a review or a product changes.'),
    }),
  );
  const create = () =>
    editor('New webhook', undefined, async (input) => {
      const issued = await mutate('webhookCreate', input, 'secret');
      await webhooks.reload();
      showSecret(issued);
    });
  return page(
    'Webhooks',
    'Addresses that are told of changes.',
    button('New webhook', create, { kind: 'primary', symbol: 'plus' }),
    webhooks,
  );
}

/** The types of event come from the API's own document.
 * @param {string} title @param {Webhook | undefined} webhook @param {(input: Record<string, unknown>) => Promise<unknown>} save */
async function editor(title, webhook, save) {
  const types = Object.keys((await send('GET', '/api/openapi.json')).webhooks);
  formDialog(
    title,
    [
      field('URL', h('input', { name: 'url', type: 'url', required: true, value: webhook?.url })),
      h(
        'fieldset.choices',
        {},
        h('legend', {}, 'Events'),
        types.map((value) => checkbox(value, { name: 'events', value, checked: webhook?.events.includes(value) })),
      ),
    ],
    'Save',
    (data) => save({ url: data.get('url'), events: data.getAll('events') }),
  );
}

/** @param {string} id */
function webhookPage(id) {
  return [
    h('a.back', { href: '#/webhooks' }, '← All webhooks'),
    loaded(async (reload) => {
      /** @type {{ webhook: Webhook }} */
      const { webhook } = await query(`query($id: ID!) { webhook(id: $id) { ${WEBHOOK} } }`, { id });
      /** @param {Record<string, unknown>} changes */
      const update = (changes) => mutate('webhookUpdate', { id, ...changes }).then(reload);
      const list = h('tbody');
      return page(
        'Webhook',
        [state(webhook), ` ${webhook.url} · API version ${webhook.apiVersion}`],
        [
          button('Refresh', reload),
          button('Edit', () => editor('Edit webhook', webhook, update)),
          button(webhook.enabled ? 'Switch off' : 'Switch on', () => update({ enabled: !webhook.enabled })),
          button('New secret', () =>
            confirm('Make a new secret?', 'The old one also signs for a day.', 'Make it', () =>
              mutate('webhookRotateSecret', { id }, 'secret').then(showSecret),
            ),
          ),
          button('Delete', () =>
            confirm('Delete this webhook?', 'Its pending deliveries are not sent.', 'Delete', () =>
              mutate('webhookDelete', { id }).then(() => {
                location.hash = '#/webhooks';
              }),
            ),
          ),
        ],
        await paged({
          fetchPage: async (after) =>
            (
              await query(
                `query($id: ID!, $after: String) { webhook(id: $id) { deliveries(first: 50, after: $after) { ${PAGE}
        nodes { id type body status createdAt nextAttemptAt attempts { at responseStatus error durationMs } } } } }`,
                { id, after },
              )
            ).webhook.deliveries,
          list,
          wrapped: table(['When', 'Event', 'State', ''], list),
          item: (/** @type {Delivery} */ delivery) => deliveryRow(delivery, reload),
          main: true,
          empty: notice('webhooks', 'No deliveries', 'Those of the last 14 days appear here.'),
        }),
      );
    }),
  ];
}

/** @param {Delivery} delivery @param {() => Promise<void>} reload */
function deliveryRow({ id, type, body, status, createdAt, nextAttemptAt, attempts }, reload) {
  const again = () =>
    mutate('webhookRedeliver', { id })
      .then(() => toast('It is queued again'))
      .then(reload);
  return row(
    time(createdAt),
    h(
      'details',
      {},
      h('summary', {}, `${type}, ${count(attempts.length, 'attempt')}`),
      attempts.map((attempt) =>
        h('p', {}, time(attempt.at), ` ${attempt.error ?? `HTTP ${attempt.responseStatus}`}, ${attempt.durationMs} ms`),
      ),
      h('pre', {}, JSON.stringify(JSON.parse(body), null, 2)),
    ),
    [badge(status), nextAttemptAt && attempts.length > 0 && h('small', {}, ' next ', time(nextAttemptAt))],
    button('Send again', again, { kind: 'quiet' }),
  );
}
