// @ts-check
// Has a release store a small shop on H2 and on PostgreSQL, and keeps both among the test resources.
//
//   node .ci/release/record.mjs COMMIT POSTGRESQL_URL [JAR]
//
// The URL names an empty database. The jar is built from the commit unless it is given. It needs pg_dump and mkfifo.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inTemporaryFolder, serving } from '../server.mjs';
import { withLoopback } from './client/loopback.mjs';
import { FLAGS } from './client/shop.mjs';
import { jarOf, shortIdOf } from './jars.mjs';
import { killBackup, run } from './recording/commands.mjs';
import { fill } from './recording/fill.mjs';

const [commit, postgresUrl, givenJar] = process.argv.slice(2);
assert(commit && postgresUrl, 'Usage: node .ci/release/record.mjs COMMIT POSTGRESQL_URL [JAR]');

/** @param {string} database */
const archiveOf = (database) => resolve(`bootstrap/src/test/resources/release-${shortIdOf(commit)}-${database}.zip`);
assert(!['h2', 'postgresql'].map(archiveOf).some(existsSync), 'A release is recorded once, and never again');
const jar = jarOf(givenJar ?? commit);

/** JDBC can run plain INSERTs, but not COPY or the lines for psql, which start with a backslash. */
const dump = () =>
  execFileSync('pg_dump', ['--inserts', '--no-owner', '--no-privileges', postgresUrl], {
    encoding: 'utf8',
    maxBuffer: 64 << 20,
  }).replace(/^\\(un)?restrict .*\n/gm, '');

/** @param {'h2' | 'postgresql'} database */
const record = (database) =>
  inTemporaryFolder(async (scratch) => {
    const data = join(scratch, 'data');
    mkdirSync(data);
    const storage = { jar, flags: ['--data-dir', data, ...(database === 'h2' ? [] : ['--database-url', postgresUrl])] };
    const flags = [
      ...storage.flags,
      ...FLAGS,
      '--webhook-allow',
      '127.0.0.1',
      '--public-url',
      'https://cdn.example.com',
    ];
    const files = await withLoopback((loopback) => serving({ jar, flags }, (url) => fill(url, loopback)));

    if (database === 'h2') await run('backup', storage, join(data, 'backup.zip'));
    await killBackup(storage, data, scratch);
    await run('check', storage);

    const texts = database === 'h2' ? files : { ...files, 'dump.sql': dump() };
    Object.entries(texts).forEach(([name, text]) => writeFileSync(join(data, name), text));
    const entries = ['media', ...(database === 'h2' ? ['vitrine.mv.db', 'backup.zip'] : []), ...Object.keys(texts)];
    execFileSync('jar', ['--create', '--no-manifest', '--file', archiveOf(database), ...entries], { cwd: data });
    console.log(`Wrote ${archiveOf(database)}`);
  });

await record('h2');
await record('postgresql');
