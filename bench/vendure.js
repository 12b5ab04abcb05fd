// The benchmark's work, as Vendure spells it.
const path = require('node:path');
const { graphql, inTurn, multipart, send } = require('./load');
const { folder, freePort, launch } = require('./processes');

const FIELDS = 'id name images: assets { id url: preview width height }';
const UPDATE = 'mutation($input: UpdateProductInput!) { updateProduct(input: $input) { id name } }';

module.exports = async function vendure() {
  const [data, port, password] = [folder(), await freePort(), crypto.randomUUID()];
  const base = `http://127.0.0.1:${port}`;
  let token;
  const admin = (query, variables) => send(base, graphql('/admin-api', query, variables), token);
  const asset = async (file) => (await send(base, multipart('/admin-api',
    'mutation($file: Upload!) { createAssets(input: [{ file: $file }]) { ... on Asset { id preview } } }', { file: null }, 'file', file), token)).createAssets[0];

  return {
    base,
    start: () => launch(process.execPath, [path.join(__dirname, 'vendure-server.js'), data, port, password], { env: { PATH: process.env.PATH } },
      () => send(base, graphql('/shop-api', '{ product(id: "1") { id } }'))),
    async signIn() {
      token ??= (await admin('mutation($password: String!) { login(username: "bench", password: $password) { __typename } }', { password })).headers.get('vendure-auth-token');
      return token;
    },
    async prepare() {
      const { createZone: zone } = await admin('mutation { createZone(input: { name: "Everywhere" }) { id } }');
      await admin('mutation($zone: ID) { updateChannel(input: { id: 1, defaultTaxZoneId: $zone, defaultShippingZoneId: $zone }) { __typename } }', { zone: zone.id });
    },
    async create(name, files) {
      const assetIds = (await inTurn(files, asset)).map(({ id }) => id);
      const input = { assetIds, featuredAssetId: assetIds[0], translations: [{ languageCode: 'en', name, slug: name, description: '' }] };
      return (await admin('mutation($input: CreateProductInput!) { createProduct(input: $input) { id } }', { input })).createProduct.id;
    },
    /** Gives the path of the image's 400 px rendition. */
    async upload(id, file) {
      const added = await asset(file);
      await admin(UPDATE, { input: { id, assetIds: [added.id] } });
      return `${new URL(added.preview).pathname}?w=400&mode=resize&q=80&format=jpg`;
    },
    product: (id) => graphql('/shop-api', `query($id: ID) { product(id: $id) { ${FIELDS} } }`, { id }),
    page: (number) => graphql('/shop-api', `query($skip: Int) { products(options: { skip: $skip, take: 20 }) { nodes: items { ${FIELDS} } } }`, { skip: 20 * number }),
    rename: (id, name) => graphql('/admin-api', UPDATE, { input: { id, translations: [{ languageCode: 'en', name }] } }),
  };
};
