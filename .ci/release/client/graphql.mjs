// @ts-check
// Turns an operation and its input into a GraphQL request that selects every field of the result.
import { assertInputObjectType, assertObjectType, getNamedType } from 'graphql';
import { withForm, withJson } from './http.mjs';
import { selectionOf } from './selection.mjs';

/** @import { GraphQLField, GraphQLSchema } from 'graphql' */
/** @import { Contract, Input, Json, Prepared } from './types.js' */

/**
 * The reads that are no root field of their own: the root field, the type that it gives, and the field to read there.
 * @type {Record<string, [root: string, type: string, field?: string]>}
 */
const NESTED_READS = {
  image: ['node', 'ProductImage'],
  comment: ['node', 'Comment'],
  replies: ['node', 'Comment', 'replies'],
  productImages: ['product', 'Product', 'images'],
  productComments: ['product', 'Product', 'comments'],
  productStructuredData: ['product', 'Product', 'structuredData'],
  articleComments: ['article', 'Article', 'comments'],
  viewerComments: ['viewer', 'Viewer', 'comments'],
  webhookDeliveries: ['webhook', 'Webhook', 'deliveries'],
};

/** The fields of a payload that may hold the written object. The first that is there does. */
const WRITTEN = ['image', 'photo', 'import', 'purchase', 'apiKey', 'webhook', 'comment', 'product', 'article'];

/** @param {GraphQLSchema} schema @param {string} type */
export const fieldsOf = (schema, type) =>
  schema.getType(type) ? assertObjectType(schema.getType(type)).getFields() : {};

/** @param {Contract} contract @param {string} operation */
export const isInGraphql = ({ schema }, operation) =>
  [NESTED_READS, fieldsOf(schema, 'Query'), fieldsOf(schema, 'Mutation')].some((known) => operation in known);

/** Undefined if the release lacks the operation or one of the inputs.
 * @param {Contract} contract @param {string} operation @param {Input} input @returns {Prepared | undefined} */
export function graphqlRequest({ schema }, operation, input) {
  const mutation = fieldsOf(schema, 'Mutation')[operation];
  if (mutation) return write(mutation, input);
  const [root, type, nested] = NESTED_READS[operation] ?? [operation];
  const rootField = fieldsOf(schema, 'Query')[root];
  const field = nested ? fieldsOf(schema, type)[nested] : rootField;
  const declared = [...(rootField?.args ?? []), ...(field?.args ?? [])];
  const variables = Object.keys(input).map((name) => declared.find((argument) => argument.name === name));
  if (!rootField || !field || variables.includes(undefined)) return undefined;

  const inner = nested ? `{${callOf(field, input)}${selectionOf(field.type)}}` : undefined;
  const selection = type
    ? `{... on ${type} ${inner ?? selectionOf(assertObjectType(schema.getType(type)))}}`
    : selectionOf(field.type);
  const header = inParentheses(variables.map((argument) => `$${argument?.name}: ${argument?.type}`));
  const query = `query${header} {${callOf(rootField, input)}${selection}}`;
  return {
    request: withJson('POST', '/graphql', { query, variables: input }),
    valueIn: ({ body }) => asInRest(nested ? body.data?.[root]?.[nested] : body.data?.[root]),
  };
}

/** @param {GraphQLField<unknown, unknown>} mutation @param {Input} input @returns {Prepared | undefined} */
function write({ name, args: [argument], type }, input) {
  const known = assertInputObjectType(getNamedType(argument.type)).getFields();
  if (Object.keys(input).some((field) => !(field in known))) return undefined;
  const query = `mutation($input: ${argument.type}) {${name}(input: $input)${selectionOf(type)}}`;
  const request =
    input.file === undefined
      ? withJson('POST', '/graphql', { query, variables: { input } })
      : withForm('/graphql', {
          operations: JSON.stringify({ query, variables: { input: { ...input, file: null } } }),
          map: JSON.stringify({ file: ['variables.input.file'] }),
          file: input.file,
        });
  return {
    request,
    valueIn({ body }) {
      const payload = body.data?.[name];
      const written = WRITTEN.map((field) => payload?.[field]).find(Boolean);
      return payload?.errors.length === 0 ? { ...payload, ...written } : undefined;
    },
  };
}

/** @param {string[]} items */
const inParentheses = (items) => (items.length ? `(${items.join(', ')})` : '');

/** @param {GraphQLField<unknown, unknown>} field @param {Input} input */
const callOf = (field, input) =>
  field.name + inParentheses(field.args.filter(({ name }) => name in input).map(({ name }) => `${name}: $${name}`));

/** @param {Json} value */
const asInRest = (value) =>
  value?.pageInfo
    ? { items: value.nodes, nextCursor: value.pageInfo.hasNextPage ? value.pageInfo.endCursor : null }
    : (value ?? undefined);
