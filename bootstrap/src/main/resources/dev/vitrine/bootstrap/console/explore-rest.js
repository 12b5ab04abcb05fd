import { headers, session } from './api.js';

const spec = await (await fetch('/api/openapi.json', { headers: { 'API-Version': headers()['API-Version'] } })).json();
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
