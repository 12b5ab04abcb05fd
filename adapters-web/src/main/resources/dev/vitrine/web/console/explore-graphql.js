import { headers, urlOf } from './api.js';

const example = `# Press the play button. Signed in to the console, you also have its token here.
query Storefront {
  products(first: 3) {
    nodes {
      title
      featuredImage {
        url(width: 400, crop: SQUARE)
        placeholderColor
      }
      rating {
        average
        count
      }
      comments(first: 2, sort: TOP) {
        nodes {
          rating
          body
        }
      }
    }
  }
}
`;

async function fetcher(request, options) {
  const response = await fetch(urlOf('/graphql'), {
    method: 'POST',
    headers: { ...headers(), 'Content-Type': 'application/json', ...options?.headers },
    body: JSON.stringify(request),
  });
  return response.json();
}

const defaultHeaders = JSON.stringify({ 'API-Version': headers()['API-Version'] }, null, 2);
ReactDOM.createRoot(document.getElementById('explorer'))
  .render(React.createElement(GraphiQL, { fetcher, defaultQuery: example, defaultHeaders }));
