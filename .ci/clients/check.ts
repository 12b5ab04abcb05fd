// Uses the generated client as a shop would. The arguments are the URL, a token and a picture.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { AdministrationApi, CommentsApi, Configuration, ImagesApi, ProblemFromJSON, ProductCreateAPIVersionEnum, ProductsApi, ResponseError } from './index';

async function main([basePath, accessToken, picture]: string[]) {
  const configuration = new Configuration({ basePath, accessToken });
  const [aPIVersion] = Object.values(ProductCreateAPIVersionEnum);
  const products = new ProductsApi(configuration);

  const { id } = await products.productCreate({ aPIVersion, newSubjectInput: { title: 'TypeScript jug' } });
  await new ImagesApi(configuration).productCreateImage({ aPIVersion, id, file: new Blob([readFileSync(picture)]), alt: 'From the front' });
  const review = await new CommentsApi(configuration).productCommentCreate({ aPIVersion, id, newCommentInput: { rating: 4.5 } });
  assert.equal(review.rating, 4.5);
  assert.equal((await products.product({ aPIVersion, id, width: 200 })).featuredImage?.alt, 'From the front');

  const file = new Blob(['Handle,Title\ntypescript-vase,Vase\n']);
  const imports = new AdministrationApi(configuration);
  assert.equal((await imports.importDryRun({ aPIVersion, file })).products, 1);
  assert.match((await imports.importCreate({ aPIVersion, file })).id, /^import_/);

  const refused: ResponseError = await products.productCreate({ aPIVersion, newSubjectInput: { title: ' ' } }).catch((error) => error);
  assert.equal(ProblemFromJSON(await refused.response.json()).code, 'BLANK');
}

void main(process.argv.slice(2));
