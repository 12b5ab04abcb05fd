// @ts-check
// Runs a jar for a check, on loopback and in a folder of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const TOKEN = 'the-admin-token-of-the-checks';
export const BUILT_JAR = 'bootstrap/target/vitrine.jar';

const LONGEST_LIFE_MS = 900_000;

/**
 * @typedef {object} Program
 * @property {string} jar
 * @property {string[]} flags
 * @property {Record<string, string>} [settings] environment variables
 * @property {number} [log] the file descriptor for its standard error, which is otherwise this process's
 */

/**
 * Starts one of the jar's commands. It sees none of the settings in this process's environment.
 * @param {string} command @param {Program} program
 */
export function launch(command, { jar, flags, settings, log }) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITRINE|AWS)_/.test(name));
  const env = { ...Object.fromEntries(inherited), ...settings };
  // These processes live for seconds, so the optimizing compiler would only take time from them.
  const args = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-jar', jar, command, ...flags];
  const child = spawn('java', args, { env, stdio: ['ignore', 'pipe', log ?? 'inherit'], timeout: LONGEST_LIFE_MS });
  return { child, output: /** @type {import('node:stream').Readable} */ (child.stdout), exited: once(child, 'exit') };
}

/**
 * Serves for as long as the work takes, and then stops the server cleanly.
 * @template T
 * @param {Program} program @param {(url: string) => Promise<T>} work
 */
export async function serving(program, work) {
  const flags = ['--host', '127.0.0.1', '--port', '0', ...program.flags];
  const { child, output, exited } = launch('serve', { ...program, flags });
  try {
    for await (const line of createInterface(output)) {
      const url = line.match(/serving at (\S+)/)?.[1];
      if (url) return await work(url);
    }
    throw new Error(`${program.jar} did not start`);
  } finally {
    child.kill();
    await exited;
  }
}

/** @template T @param {(folder: string) => Promise<T>} work */
export async function inTemporaryFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-check-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a check against the built jar, with an empty shop.
 * @param {(url: string) => Promise<void>} check */
export const withServer = (check) =>
  inTemporaryFolder((data) => {
    const flags = ['--data-dir', data, '--admin-token', TOKEN, '--webhook-allow', '127.0.0.1'];
    return serving({ jar: BUILT_JAR, flags: [...flags, '--cors-origins', 'https://shop.example.com'] }, check);
  });
