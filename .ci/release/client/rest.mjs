// @ts-check
// Turns an operation and its input, which are named as in GraphQL, into a REST request.
import { withForm, withJson } from './http.mjs';

/** @import { Contract, Input, Prepared, Request } from './types.js' */

/** The inputs that may stand for {id} in a path. The first that is given does. */
const PATH_IDS = ['id', 'productId', 'commentId', 'subjectId'];

/** The operationId that OpenAPI has for the operation.
 * @param {string} operation @param {Input} input */
export function operationIdOf(operation, input) {
  if (operation !== 'commentCreate') return operation;
  return input.subjectId.startsWith('article_') ? 'articleCommentCreate' : 'productCommentCreate';
}

/** @param {Contract} contract @param {string} operation @param {Input} input @returns {Prepared | undefined} */
export function restRequest({ routes }, operation, input) {
  const route = routes.get(operationIdOf(operation, input));
  if (!route) return undefined;
  const { image, ...others } = input;
  const fields = { ...others, ...image };
  const path = route.path.replace(/\{(\w+)}/, (_, name) => {
    const field = name === 'id' ? PATH_IDS.find((candidate) => candidate in fields) : name;
    const value = fields[field];
    delete fields[field];
    return encodeURIComponent(value);
  });
  return {
    request: requestTo(route.method, path, fields),
    valueIn: ({ status, body }) => (status < 400 ? (body ?? {}) : undefined),
  };
}

/** @param {string} method @param {string} path @param {Input} fields @returns {Request} */
function requestTo(method, path, { file, ...fields }) {
  if (file !== undefined) return withForm(path + queryOf(fields), { file });
  if (method === 'GET' || method === 'DELETE') return { method, path: path + queryOf(fields), headers: {} };
  return withJson(method, path, fields);
}

/** @param {Input} fields */
function queryOf(fields) {
  const pairs = Object.entries(fields).flatMap(([name, value]) => [value].flat().map((each) => [name, `${each}`]));
  return pairs.length ? `?${new URLSearchParams(pairs)}` : '';
}
