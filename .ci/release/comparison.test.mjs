// @ts-check
// Shows that the comparison fails when it should, and only then.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { differencesBetween } from './differences.mjs';
import { complaintsAbout } from './verdict.mjs';

/** @import { Answer } from './client/types.js' */

const NOW = Date.parse('2030-05-01T12:00:00.000Z');
const [A, B, C, D] = [...'abcd'].map((digit) => `comment_${digit.repeat(30)}`);
const FINDING = { round: '2026-12-17 REST', call: 'bursts: vote 11', change: '/status was 429 and is 200' };
const CORRECTION = { reason: 'Too strict.', call: /vote 11$/, change: /429 and is 200$/ };

/** @param {Partial<Answer>} was @param {Partial<Answer>} is */
function changes(was, is) {
  const [released, current] = [was, is].map((answer) => [
    { name: 'call', answer: { status: 200, headers: {}, body: null, ...answer } },
  ]);
  return differencesBetween(released, current, NOW).map(({ change }) => change);
}

/** @type {Record<string, [Partial<Answer>, Partial<Answer>]>} */
const DIFFERENT = {
  'another status': [{ status: 200 }, { status: 429 }],
  'another value': [{ body: { score: 1 } }, { body: { score: 2 } }],
  'another type': [{ body: { score: 1 } }, { body: { score: '1' } }],
  'a lost field': [{ body: { title: null } }, { body: {} }],
  'a longer list': [{ body: [1] }, { body: [1, 2] }],
  'a new GraphQL error': [{ body: { data: null } }, { body: { data: null, errors: [{}] } }],
  'a lost header': [{ headers: { etag: '"1"' } }, {}],
  'another header': [{ headers: { 'cache-control': 'no-cache' } }, { headers: { 'cache-control': 'no-store' } }],
  'the id of another object': [{ body: [A, B, A] }, { body: [C, D, D] }],
  'one id for two objects': [{ body: [A, B] }, { body: [C, C] }],
  'a lost token': [{ body: { token: 'a' } }, { body: { token: null } }],
  'another time in the past': [{ body: '2021-01-01T00:00:00.000Z' }, { body: '2021-01-01T01:00:00.000Z' }],
  'another lifetime': [{ body: '2030-07-30T12:00:00.000Z' }, { body: '2030-05-31T12:00:00.000Z' }],
  'another value in JSON text': [{ body: '{"a":1}' }, { body: '{"a":2}' }],
  'another cell in a CSV file': [csv('a,b\n1,"x,y"\n'), csv('a,b\n1,"x,z"\n')],
};

/** @type {Record<string, [Partial<Answer>, Partial<Answer>]>} */
const SAME = {
  'an added field': [{ body: { a: 1 } }, { body: { a: 1, b: 2 } }],
  'an added field in JSON text': [{ body: '{"a":1}' }, { body: '{"a":1,"b":2}' }],
  'an added column': [csv('a\n1\n'), csv('a,b\n1,2\n')],
  'other ids for the same objects': [{ body: [A, B, A] }, { body: [C, D, C] }],
  'another moment of the run': [{ body: '2030-05-01T11:59:00.000Z' }, { body: '2030-05-01T11:59:30.500Z' }],
  'another order within a header': [{ headers: { vary: 'Accept, Origin' } }, { headers: { vary: 'Origin,Accept' } }],
  'another port': [{ body: 'http://127.0.0.1:1/a' }, { body: 'http://127.0.0.1:2/a' }],
};

/** @param {string} body */
function csv(body) {
  return { headers: { 'content-type': 'text/csv' }, body };
}

for (const [name, [was, is]] of Object.entries(DIFFERENT)) {
  test(`${name} is a difference`, () => assert.equal(changes(was, is).length, 1));
}

for (const [name, [was, is]] of Object.entries(SAME)) {
  test(`${name} is no difference`, () => assert.deepEqual(changes(was, is), []));
}

test('a call that only one side made is a difference', () => {
  const call = [{ name: 'call', answer: { status: 200, headers: {}, body: null } }];
  assert.equal(differencesBetween(call, [], NOW).length, 1);
  assert.equal(differencesBetween([], call, NOW).length, 1);
});

test('a listed difference passes', () => assert.deepEqual(complaintsAbout([FINDING], [CORRECTION]), []));

test('an unlisted difference fails', () => {
  assert.match(complaintsAbout([FINDING, { ...FINDING, call: 'bursts: vote 1' }], [CORRECTION]).join(), /vote 1:/);
});

test('a correction does not cover the rounds that it leaves out', () => {
  assert.match(complaintsAbout([FINDING], [{ ...CORRECTION, round: /GraphQL/ }]).join(), /vote 11:/);
});

test('a correction that matches nothing fails', () => {
  assert.match(complaintsAbout([], [CORRECTION]).join(), /no longer matches/);
});
