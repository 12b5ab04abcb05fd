// @ts-check
// Selects every field that a release's schema has, so that no released field escapes the comparison.
import { getNamedType, isInterfaceType, isObjectType, isRequiredArgument } from 'graphql';

/**
 * A product, article, image or comment within another is selected by its id alone, and a page within an object not
 * at all, since each is read by an operation of its own.
 * @param {import('graphql').GraphQLType} wrapped @param {boolean} [withinNode] @returns {string}
 */
export function selectionOf(wrapped, withinNode = false) {
  const type = getNamedType(wrapped);
  if (!isObjectType(type) && !isInterfaceType(type)) return '';
  const isNode = isInterfaceType(type) || type.getInterfaces().some(({ name }) => name === 'Node');
  if (isNode && withinNode) return '{id}';
  const fields = Object.values(type.getFields())
    .filter((field) => !field.args.some(isRequiredArgument) && !getNamedType(field.type).name.endsWith('Connection'))
    .map((field) => field.name + selectionOf(field.type, withinNode || isNode || field.name === 'edges'));
  return `{${fields.join(' ')}}`;
}
