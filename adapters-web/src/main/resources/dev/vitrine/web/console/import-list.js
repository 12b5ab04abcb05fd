// @ts-check
// The recent imports, each with a link to its progress and report.
import { PAGE, query } from './api.js';
import { badge, count, fill, h, row, table } from './dom.js';
import { loaded, paged } from './states.js';

/** @typedef {{ id: string, status: string, progress: { done: number, total: number },
 *   report: { format: string } & Record<'products' | 'images' | 'comments' | 'problemCount', number> }} Import */

const POLL_MS = 2000;
const IMPORT = 'id status progress { done total } report { format products images comments problemCount }';

export function importList() {
  return loaded(() => {
    const list = h('tbody');
    return paged({
      fetchPage: async (after) =>
        (
          await query(`query($after: String) { imports(first: 20, after: $after) { ${PAGE} nodes { ${IMPORT} } } }`, {
            after,
          })
        ).imports,
      list,
      wrapped: h(
        'section.imports',
        {},
        h('.toolbar', {}, h('h2', {}, 'Recent imports')),
        table(['Import', 'Status', 'Progress', 'Added', 'Problems'], list),
      ),
      item: importRow,
    });
  });
}

/** A running import's row is kept up to date for as long as it is shown.
 * @param {Import} first */
function importRow(first) {
  const link = h('a', { href: `#/import/${first.id}` });
  const cells = [h('span'), h('span'), h('span'), h('span')];
  const element = row(link, ...cells);

  /** @param {Import} job */
  function show(job) {
    const { status, progress, report } = job;
    const added = Object.entries({ product: report.products, image: report.images, comment: report.comments })
      .filter(([, number]) => number > 0)
      .map(([noun, number]) => count(number, noun));
    fill(link, `Read as ${report.format.replaceAll('_', ' ').toLowerCase()}`);
    [
      badge(status),
      `${progress.done.toLocaleString()} of ${progress.total.toLocaleString()}`,
      added.join(', ') || 'Nothing',
      count(report.problemCount, 'problem'),
    ].forEach((content, i) => fill(cells[i], content));
    if (status === 'RUNNING') setTimeout(() => element.isConnected && poll(job), POLL_MS);
  }

  /** A failed request leaves the row as it is until the next one.
   * @param {Import} job */
  async function poll(job) {
    const latest = await query(`query($id: ID!) { import(id: $id) { ${IMPORT} } }`, { id: job.id }).then(
      (data) => data.import,
      () => job,
    );
    if (latest) show(latest);
  }

  show(first);
  return element;
}
