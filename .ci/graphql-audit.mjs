// Starts the jar on loopback and runs the GraphQL-over-HTTP audits against it. Every one must pass.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { auditServer } from 'graphql-http';

const data = mkdtempSync(join(tmpdir(), 'vitrine-audit-'));
const flags = ['--host', '127.0.0.1', '--port', '0', '--data-dir', data];
const server = spawn('java', ['-jar', process.argv[2], 'serve', ...flags], {
  stdio: ['ignore', 'pipe', 'inherit'],
  timeout: 120_000,
});
const exited = once(server, 'exit');
try {
  let url;
  for await (const line of createInterface(server.stdout)) {
    url = line.match(/serving at (\S+)/)?.[1];
    if (url) break;
  }
  const results = await auditServer({ url: `${url}/graphql` });
  const failed = results.filter((result) => result.status !== 'ok');
  failed.forEach((result) => console.error(`${result.name}: ${result.reason}`));
  console.log(`graphql-http: ${results.length - failed.length} of ${results.length} audits pass`);
  process.exitCode = failed.length === 0 && results.length > 0 ? 0 : 1;
} finally {
  server.kill();
  await exited;
  rmSync(data, { recursive: true });
}
