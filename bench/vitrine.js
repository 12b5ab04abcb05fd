// The benchmark's work, as Vitrine spells it. It runs the distribution with default settings, but for the daily limit.
const path = require('node:path');
const { execFileSync } = require('node:child_process');
const { graphql, inTurn, multipart, send } = require('./load');
const { folder, freePort, launch } = require('./processes');

const VITRINE = path.join(__dirname, '../bootstrap/target/vitrine-distribution/vitrine/bin/vitrine');
const FIELDS = 'id title images { id url width height }';

module.exports = async function vitrine(settings = {}) {
  const [port, adminToken] = [await freePort(), crypto.randomUUID()];
  const base = `http://127.0.0.1:${port}`;
  const env = { PATH: process.env.PATH, VITRINE_PORT: port, VITRINE_DATA_DIR: folder(), VITRINE_ADMIN_TOKEN: adminToken, VITRINE_DAILY_IMAGE_LIMIT: 0, ...settings };
  let token;
  const post = (target, body, as = token) => send(base, { method: 'POST', path: target, body: JSON.stringify(body) }, as);

  async function upload(id, file) {
    const { productCreateImage: { image } } = await send(base, multipart('/graphql',
      'mutation($id: ID!, $file: Upload) { productCreateImage(input: { productId: $id, image: { file: $file } }) { image { url(width: 400) } } }', { id, file: null }, 'file', file), token);
    return image.url.slice(base.length);
  }

  async function cursorOf(number) {
    return number === 0 ? null : (await send(base, graphql('/graphql', 'query($after: String) { products(after: $after) { pageInfo { endCursor } } }',
      { after: await cursorOf(number - 1) }))).products.pageInfo.endCursor;
  }

  return {
    base,
    upload,
    post,
    start: () => launch(VITRINE, ['serve'], { env }, () => send(base, graphql('/graphql', '{ products(first: 1) { nodes { id } } }'))),
    restore: (archive) => execFileSync(VITRINE, ['restore', archive], { env }),
    /** An API key, which unlike the start-up token is looked up on every request. */
    async signIn() {
      token ??= (await post('/api/api-keys', { name: 'Benchmark', roles: ['ADMIN'] }, adminToken)).token;
      return token;
    },
    async create(title, files) {
      const { id } = await post('/api/products', { title });
      await inTurn(files, (file) => upload(id, file));
      return id;
    },
    product: (id) => graphql('/graphql', `query($id: ID) { product(id: $id) { ${FIELDS} } }`, { id }),
    page: async (number) => graphql('/graphql', `query($after: String) { products(first: 20, after: $after) { nodes { ${FIELDS} } } }`, { after: await cursorOf(number) }),
    rename: (id, title) => graphql('/graphql', 'mutation($input: ProductUpdateInput!) { productUpdate(input: $input) { product { id title } errors { code } } }', { input: { id, title } }),
    rest: {
      product: (id) => ({ method: 'GET', path: `/api/products/${id}` }),
    },
  };
};
