// Signing in, the frame around every page, and which page an address shows.
import { CAN, query, session } from './api.js';
import { catalogPage } from './catalog.js';
import { button, form } from './controls.js';
import { field, fill, h, icon } from './dom.js';
import { historyPage } from './history.js';
import { importPage } from './import.js';
import { keysPage } from './keys.js';
import { moderationPage } from './moderation.js';
import { loaded, notice } from './states.js';
import { subjectPage } from './subject.js';

const subjects = (kind) => (viewer, id, tab) => (id ? subjectPage(kind, viewer, id, tab) : catalogPage(kind, viewer));
const SECTIONS = {
  products: { label: 'Products', show: subjects('product') },
  articles: { label: 'Articles', show: subjects('article') },
  moderation: { label: 'Moderation', can: 'canModerate', show: moderationPage },
  import: { label: 'Import', can: 'canImport', show: importPage },
  history: { label: 'History', can: 'canReadAuditLog', show: historyPage },
  keys: { label: 'API keys', can: 'canManageApiKeys', show: keysPage },
};
const VIEWER = `{ viewer { id name roles canCreateProduct ${CAN} canCreateArticle ${CAN} canModerate ${CAN}
  canImport ${CAN} canReadAuditLog ${CAN} canManageApiKeys ${CAN} } }`;

const app = document.getElementById('app');
const brand = () => h('a.brand', { href: '#/products' }, h('img', { src: 'console/logo.svg', alt: '' }), 'Vitrine');
const closeDialogs = () => document.querySelectorAll('dialog').forEach((dialog) => dialog.close());
let viewer;

function signIn(problem = '') {
  session.end();
  viewer = null;
  closeDialogs();
  if (app.querySelector('.sign-in')) return;
  const token = h('input', { name: 'token', type: 'password', required: true, autocomplete: 'off', pattern: '[ -~]+' });
  const entry = form(field('Token', token, 'An API key, or a JWT from your shop. The first start prints an admin key.'), 'Sign in', async (data) => {
    session.begin(data.get('token').trim());
    viewer = (await query(VIEWER)).viewer;
    show();
  });
  fill(entry.querySelector('.error'), problem);
  fill(app, h('main.sign-in', {}, h('.panel', {}, brand(), h('h1', {}, 'Sign in'), entry)));
  token.focus();
}

function frame(current, content) {
  const links = Object.entries(SECTIONS).map(([name, section]) => h('a', {
    href: `#/${name}`,
    title: viewer[section.can]?.message,
    'aria-current': name === current ? 'page' : null,
    'data-locked': viewer[section.can]?.value === false,
  }, icon(name), section.label));
  return h('.frame', {},
    h('aside', {}, brand(), h('nav', { 'aria-label': 'Sections' }, links),
      h('.explorers', {}, h('a', { href: 'graphiql' }, 'GraphiQL'), h('a', { href: 'api/docs' }, 'REST API')),
      h('.account', {}, h('', {}, h('strong', {}, viewer.name ?? viewer.id), h('small', {}, viewer.roles.join(', ').toLowerCase())),
        button('Sign out', () => signIn(), { kind: 'quiet' }))),
    h('main', {}, content));
}

function show() {
  if (!session.token) return signIn();
  if (!viewer) {
    return fill(app, loaded(async () => {
      viewer = (await query(VIEWER)).viewer;
      show();
    }));
  }
  const [, asked, ...rest] = location.hash.split('/');
  const name = Object.hasOwn(SECTIONS, asked) ? asked : 'products';
  const can = viewer[SECTIONS[name].can];
  closeDialogs();
  return fill(app, frame(name, can?.value === false ? notice('lock', SECTIONS[name].label, can.message) : SECTIONS[name].show(viewer, ...rest)));
}

addEventListener('hashchange', show);
addEventListener('signedout', (event) => signIn(event.detail));
// A file dropped beside its target would otherwise replace the console.
['dragover', 'drop'].forEach((type) => addEventListener(type, (event) => event.dataTransfer.types.includes('Files') && event.preventDefault()));
show();
