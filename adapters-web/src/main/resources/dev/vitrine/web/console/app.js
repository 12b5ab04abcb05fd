// @ts-check
// Signing in, the frame around every page, and which page an address shows.
import { CAN, query, session } from './api.js';
import { catalogPage } from './catalog.js';
import { button, form } from './controls.js';
import { dataPage } from './data.js';
import { field, fill, h, icon } from './dom.js';
import { historyPage } from './history.js';
import { homePage } from './home.js';
import { importPage } from './import.js';
import { keysPage } from './keys.js';
import { moderationPage } from './moderation.js';
import { pathParts, place } from './route.js';
import { loaded, notice, page } from './states.js';
import { subjectPage } from './subject.js';
import { webhooksPage } from './webhooks.js';

/** @typedef {(viewer: Viewer, ...path: string[]) => Child} Show */

/** @param {Kind} kind @returns {Show} */
const subjects = (kind) => (viewer, id, tab) => (id ? subjectPage(kind, viewer, id, tab) : catalogPage(kind, viewer));

/** @type {Record<string, { label: string, can?: `can${string}`, show: Show }>} */
const SECTIONS = {
  home: { label: 'Home', show: homePage },
  moderation: { label: 'Moderation', can: 'canModerate', show: moderationPage },
  products: { label: 'Products', show: subjects('product') },
  articles: { label: 'Articles', show: subjects('article') },
  import: { label: 'Import', can: 'canImport', show: importPage },
  history: { label: 'History', can: 'canReadAuditLog', show: historyPage },
  webhooks: { label: 'Webhooks', can: 'canManageWebhooks', show: webhooksPage },
  data: { label: 'Personal data', can: 'canManagePersonalData', show: dataPage },
  keys: { label: 'API keys', can: 'canManageApiKeys', show: keysPage },
};
const PERMISSIONS = [
  'canCreateProduct',
  'canCreateArticle',
  'canManagePurchases',
  ...Object.values(SECTIONS).flatMap(({ can }) => can ?? []),
];
const VIEWER = `{ viewer { id name roles ${PERMISSIONS.map((name) => `${name} ${CAN}`).join(' ')} } }`;

const app = /** @type {HTMLElement} */ (document.getElementById('app'));
const brand = () => h('a.brand', { href: '#/home' }, h('img', { src: 'console/logo.svg', alt: '' }), 'Vitrine');
const closeDialogs = () => document.querySelectorAll('dialog').forEach((dialog) => dialog.close());

/** @type {Viewer | null} */
let viewer = null;

function signIn(problem = '') {
  session.end();
  viewer = null;
  closeDialogs();
  if (app.querySelector('.sign-in')) return;
  const token = h('input', { name: 'token', type: 'password', required: true, autocomplete: 'off', pattern: '[ -~]+' });
  const entry = form(
    field('Token', token, 'An API key, or a JWT from your shop. The first start prints an admin key.'),
    'Sign in',
    async () => {
      session.begin(token.value.trim());
      await identify();
    },
  );
  entry.querySelector('.error')?.append(problem);
  fill(app, h('main.sign-in', {}, h('.panel', {}, brand(), h('h1', {}, 'Sign in'), entry)));
  token.focus();
}

async function identify() {
  viewer = (await query(VIEWER)).viewer;
  show();
  return null;
}

/** @param {Viewer} user @param {string} current @param {Child} content */
function frame(user, current, content) {
  const links = Object.entries(SECTIONS).map(([name, { label, can }]) =>
    h(
      'a',
      { href: `#/${name}`, title: can && user[can].message, 'aria-current': name === current ? 'page' : null },
      icon(can && !user[can].value ? 'lock' : name),
      label,
    ),
  );
  return h(
    '.frame',
    {},
    h(
      'aside',
      {},
      brand(),
      h('nav', { 'aria-label': 'Sections' }, links),
      h('.explorers', {}, h('a', { href: 'graphiql' }, 'GraphiQL'), h('a', { href: 'api/docs' }, 'REST API')),
      h(
        '.account',
        {},
        h('', {}, h('strong', {}, user.name ?? user.id), h('small', {}, user.roles.join(', ').toLowerCase())),
        button('Sign out', () => signIn(), { kind: 'quiet' }),
      ),
    ),
    h('main', {}, content),
  );
}

function show() {
  if (!session.token) {
    signIn();
  } else if (!viewer) {
    fill(app, loaded(identify));
  } else {
    const [asked, ...rest] = pathParts();
    const name = Object.hasOwn(SECTIONS, asked) ? asked : 'home';
    const { label, can, show: content } = SECTIONS[name];
    closeDialogs();
    place.arrive();
    fill(
      app,
      frame(
        viewer,
        name,
        can && !viewer[can].value
          ? page(label, '', [], notice('lock', 'This is locked', viewer[can].message))
          : content(viewer, ...rest),
      ),
    );
  }
}

addEventListener('hashchange', show);
addEventListener('signedout', (event) => signIn(/** @type {CustomEvent<string>} */ (event).detail));
// A file dropped beside its target would otherwise replace the console.
for (const type of /** @type {const} */ (['dragover', 'drop']))
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
show();
