// Importing a CSV file: a dry run first, then the import with its progress.
import { send } from './api.js';
import { button } from './controls.js';
import { count, field, fill, h, row, select, table } from './dom.js';
import { importList } from './import-list.js';
import { loaded, notice, page } from './states.js';
import { dropZone } from './uploads.js';

const POLL_MS = 500;
const MAX_PROBLEMS_SHOWN = 200;

export function importPage(viewer, jobId) {
  return page('Import', 'Products from Shopify or WooCommerce, then their reviews from Judge.me, Yotpo, Loox, Okendo or Stamped.', [], jobId ? following(jobId) : [choosing(), importList()]);
}

function choosing() {
  const outcome = h('');
  const options = h('form.options', { onchange: check, onsubmit: (event) => event.preventDefault() },
    field('Dates such as 01/02/2025', select({ name: 'dateOrder' }, { '': 'Work it out', DMY: 'Day first', MDY: 'Month first' })),
    field('Columns in another language', h('input', { name: 'columns', placeholder: 'Nom:Name,Publié:Published' })),
    field('Encoding', h('input', { name: 'encoding', placeholder: 'Work it out' })),
    field('Reviews that Judge.me marks not-yet', select({ name: 'publishPending' }, { false: 'Wait for a moderator', true: 'Publish' })),
    field('Reviews that answered a Judge.me request', select({ name: 'verifyRequested' }, { false: 'Leave unverified', true: 'Mark as verified' })));
  let file;
  const post = (dryRun) => send('POST', `/api/imports?dryRun=${dryRun}&${new URLSearchParams(new FormData(options))}`, file, { type: 'text/csv' });
  const start = async () => { location.hash = `#/import/${(await post(false)).id}`; };

  function check() {
    if (!file) return;
    fill(outcome, loaded(() => post(true).then((report) => [
      h('.toolbar', {}, h('.grows', {}, h('h2', {}, file.name), h('small', {}, `Dry run, read as ${report.format.replaceAll('_', ' ').toLowerCase()}. Nothing has been written.`)),
        button('Start the import', start, { kind: 'primary' })),
      reportOf(report),
      report.preview.length > 0 && table(['Handle', 'Title', 'Status', 'Content'], h('tbody', {}, report.preview.map(previewRow))),
    ], (error) => notice('alert', `${file.name} cannot be imported`, error.message))));
  }

  return [dropZone('Drop a CSV file here, or choose one', { accept: '.csv,.tsv,.txt' }, (files) => { [file] = files; check(); }), options, outcome];
}

function following(id) {
  const view = loaded(async (reload) => {
    const { status, progress, report } = await send('GET', `/api/imports/${id}`);
    if (status === 'RUNNING') setTimeout(() => view.isConnected && reload(), POLL_MS);
    const title = { RUNNING: 'Importing…', DONE: 'The import is done', FAILED: 'The import was cut short. Run it again to finish it' }[status];
    return [
      h('.toolbar', {}, h('h2.grows', {}, title), status !== 'RUNNING' && h('a', { href: '#/import' }, 'Import another file')),
      h('progress.whole', { max: progress.total || 1, value: progress.total ? progress.done : 1, 'aria-label': 'Progress' }),
      reportOf(report),
    ];
  });
  return view;
}

function reportOf(report) {
  const figures = { Products: report.products, Images: report.images, Comments: report.comments, Photos: report.photos, 'Of those, waiting': report.pending, Updated: report.updated, 'Already here': report.skipped, Problems: report.problemCount };
  const shown = report.problems.slice(0, MAX_PROBLEMS_SHOWN);
  return [
    h('dl.figures', {}, Object.entries(figures).map(([label, number]) => h('.panel', {}, h('dt', {}, label), h('dd', {}, number.toLocaleString())))),
    report.publishable > 0 && h('p', {}, `Judge.me showed ${count(report.publishable, 'review')} without approval. They wait here, unless you choose to publish them.`),
    report.verifiable > 0 && h('p', {}, `${count(report.verifiable, 'review')} answered a request after an order. You can choose to mark them as verified.`),
    report.omissions.length > 0 && table(['Left out', 'How many', 'First rows'],
      h('tbody', {}, report.omissions.map((omitted) => row(omitted.message, String(omitted.count), omitted.rows.join(', '))))),
    report.ignoredColumns.length > 0 && h('p', {}, `Columns not read: ${report.ignoredColumns.join(', ')}`),
    shown.length > 0 && table(['Row', shown.length < report.problemCount ? `The first ${shown.length} problems` : 'Problem'],
      h('tbody', {}, shown.map((problem) => row(String(problem.row), h('span.error', {}, problem.message))))),
  ];
}

function previewRow(record) {
  const content = [record.rating && `${record.rating} ★`, record.author, record.body?.slice(0, 120), record.imageUrls.length > 0 && count(record.imageUrls.length, 'image')];
  return row(h('code', {}, record.handle), record.title, record.status?.toLowerCase(), content.filter(Boolean).join(' · '));
}
