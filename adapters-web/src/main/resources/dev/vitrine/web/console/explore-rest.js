import { headers, session, urlOf } from './api.js';

const spec = await (await fetch(urlOf('/api/openapi.json'), { headers: { 'API-Version': headers()['API-Version'] } })).json();
spec.servers = [{ url: urlOf('/').slice(0, -1) }];
const ui = SwaggerUIBundle({
  spec,
  dom_id: '#explorer',
  tryItOutEnabled: true,
  validatorUrl: null,
  onComplete() {
    if (session.token) ui.preauthorizeApiKey('bearer', session.token);
    ui.layoutActions.show(['operations', 'Products', 'products'], true);
  },
});
