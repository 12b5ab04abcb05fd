// Runs a check against the built jar, on loopback and in a folder of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const TOKEN = 'the-admin-token-of-the-checks';

/** @param {(url: string) => Promise<void>} check */
export async function withServer(check) {
  const data = mkdtempSync(join(tmpdir(), 'vitrine-check-'));
  const flags = ['--host', '127.0.0.1', '--port', '0', '--data-dir', data, '--admin-token', TOKEN, '--webhook-allow', '127.0.0.1', '--cors-origins', 'https://shop.example.com'];
  const server = spawn('java', ['-jar', 'bootstrap/target/vitrine.jar', 'serve', ...flags], { stdio: ['ignore', 'pipe', 'inherit'], timeout: 900_000 });
  const exited = once(server, 'exit');
  try {
    for await (const line of createInterface(server.stdout)) {
      const url = line.match(/serving at (\S+)/)?.[1];
      if (url) return await check(url);
    }
    throw new Error('The server did not start');
  } finally {
    server.kill();
    await exited;
    rmSync(data, { recursive: true });
  }
}
