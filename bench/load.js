// Ways of measuring. A wrong answer ends the run.
const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const run = require('node:util').promisify(require('node:child_process').execFile);
const { folder } = require('./processes');

/** The length of one run. A figure is the median of three, after three times as long of warming up. */
const SECONDS = Number(process.env.SECONDS_EACH || 5);

const median = (numbers) => [...numbers].sort((a, b) => a - b)[numbers.length >> 1];
const range = (count) => [...Array(count).keys()];

async function inTurn(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}

/** Each request is `{ method, path, body }`. */
async function wrk(base, { requests, expect, token }, connections = 16, lengths = [3, 1, 1, 1]) {
  const file = path.join(folder(), 'requests');
  fs.writeFileSync(file, requests.map((request) => `${request.method} ${request.path} ${request.body ?? ''}\n`).join(''));
  const env = { ...process.env, REQUESTS: file, EXPECT: expect, ...(token && { AUTHORIZATION: `Bearer ${token}` }) };
  const [, ...runs] = await inTurn(lengths, async (length) => {
    const { stdout } = await run('wrk', ['-t1', `-c${connections}`, `-d${length * SECONDS}s`, '--timeout', '30s', '-s', path.join(__dirname, 'load.lua'), base], { env });
    const result = JSON.parse(stdout.match(/^RESULT (.*)/m)[1]);
    assert.equal(result.bad, 0, `wrong answers to ${JSON.stringify(requests[0])}`);
    return result;
  });
  return Object.fromEntries(['rate', 'p50', 'p99'].map((figure) => [figure, median(runs.map((result) => result[figure]))]));
}

/** How many times a second the tasks, each repeated by a client of its own, are done. */
async function rateOf(tasks) {
  const [, ...rates] = await inTurn([2, 1, 1, 1], async (length) => {
    const began = performance.now();
    let done = 0;
    await Promise.all(tasks.map(async (task) => {
      for (; performance.now() - began < length * SECONDS * 1000; done++) await task();
    }));
    return done / (performance.now() - began) * 1000;
  });
  return median(rates);
}

async function millisOf(task) {
  const began = performance.now();
  await task();
  return performance.now() - began;
}

const graphql = (endpoint, query, variables) => ({ method: 'POST', path: endpoint, body: JSON.stringify({ query, variables }) });

async function send(base, { method = 'GET', path: target, body }, token) {
  const headers = { ...(typeof body === 'string' && { 'Content-Type': 'application/json' }), ...(token && { Authorization: `Bearer ${token}` }) };
  const response = await fetch(base + target, { method, body, headers, signal: AbortSignal.timeout(60_000) });
  assert(response.ok, `${method} ${target}: ${response.status}`);
  if (!response.headers.get('Content-Type').includes('json')) return Buffer.from(await response.arrayBuffer());
  const answer = await response.json();
  assert(!answer.errors, JSON.stringify(answer.errors));
  return { ...answer.data ?? answer, headers: response.headers };
}

/** The GraphQL multipart request convention, with one file at `place`. */
function multipart(endpoint, query, variables, place, file) {
  const body = new FormData();
  body.append('operations', JSON.stringify({ query, variables }));
  body.append('map', JSON.stringify({ 0: [`variables.${place}`] }));
  body.append('0', new Blob([file], { type: 'image/jpeg' }), `${crypto.randomUUID()}.jpg`);
  return { method: 'POST', path: endpoint, body };
}

function printTable(rows) {
  const cell = (value) => (typeof value === 'number' ? (+value.toPrecision(3)).toLocaleString('en') : value ?? '');
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].forEach((row) => console.log(`| ${row.map(cell).join(' | ')} |`));
  console.log();
}

module.exports = { graphql, inTurn, median, millisOf, multipart, printTable, range, rateOf, send, wrk };
