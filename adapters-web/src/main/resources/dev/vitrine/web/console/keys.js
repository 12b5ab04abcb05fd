// API keys.
import { PAGE, mutate, query } from './api.js';
import { button, confirm, formDialog, reveal } from './controls.js';
import { field, h, row, table, time } from './dom.js';
import { loaded, notice, page, paged } from './states.js';

const ROLES = { EDITOR: 'Editor: products, articles and images', MODERATOR: 'Moderator: all comments', CUSTOMER: 'Customer: own comments and votes', ADMIN: 'Admin: everything' };

export function keysPage(viewer) {
  const keys = loaded((reload) => {
    const list = h('tbody');
    const revoke = ({ id, name }) => confirm(`Revoke ${name}?`,
      id === viewer.id ? 'You are signed in with this key, and will be signed out.' : 'Whatever uses it stops working at once.', 'Revoke', () => mutate('apiKeyRevoke', { id }).then(reload));
    return paged({
      fetchPage: async (after) => (await query(`query($after: String) { apiKeys(after: $after) { ${PAGE} nodes { id name roles createdAt } } }`, { after })).apiKeys,
      list,
      wrapped: table(['Name', 'Roles', 'Made', ''], list),
      item: (key) => row(h('strong', { title: key.id }, key.name), key.roles.join(', ').toLowerCase(), time(key.createdAt), button('Revoke', () => revoke(key), { kind: 'quiet' })),
      empty: notice('keys', 'No API keys', 'Make one for each program and each member of staff.'),
    });
  });

  const create = () => formDialog('New API key', [
    field('Name', h('input', { name: 'name', required: true }), 'Who or what it is for.'),
    Object.entries(ROLES).map(([value, label]) => h('label.check', {}, h('input', { type: 'checkbox', name: 'roles', value }), label)),
  ], 'Create', async (data) => {
    const { token } = await mutate('apiKeyCreate', { name: data.get('name'), roles: data.getAll('roles') }, 'token');
    await keys.reload();
    reveal('Copy the token now', 'It is not stored, so it cannot be shown again.', token);
  });
  return page('API keys', 'Tokens for programs and staff.', button('New key', create, { kind: 'primary', symbol: 'plus' }), keys);
}
