// @ts-check
// Runs a release's commands on its stored data, once its server has stopped.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from '../../server.mjs';
import { waitUntil } from '../client/http.mjs';

/** @import { Program } from '../../server.mjs' */

/** @param {string} command @param {Program} program @param {string[]} args */
export async function run(command, program, ...args) {
  const { output, exited } = launch(command, { ...program, flags: [...program.flags, ...args] });
  output.pipe(process.stdout, { end: false });
  assert.equal((await exited)[0], 0, `${command} failed`);
}

/**
 * Leaves a row in media_hold, which only a backup that is cut short does. The originals are replaced by named pipes
 * meanwhile, so the backup stops at the first of them and is killed there.
 * @param {Program} program @param {string} data the data folder @param {string} scratch a folder for the partial file
 */
export async function killBackup(program, data, scratch) {
  const originals = readdirSync(join(data, 'media'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('original'))
    .map((name) => join(data, 'media', name));
  originals.forEach((file) => renameSync(file, `${file}.kept`));
  execFileSync('mkfifo', originals);
  const { child, exited } = launch('backup', { ...program, flags: [...program.flags, join(scratch, 'killed.zip')] });
  /** @type {number | undefined} */
  let pipe;
  try {
    await waitUntil('the backup reads a picture', async () => {
      for (const file of originals) pipe ??= openIfBeingRead(file);
      return pipe !== undefined;
    });
  } finally {
    child.kill('SIGKILL');
    await exited;
    if (pipe !== undefined) closeSync(pipe);
    originals.forEach((file) => rmSync(file));
    originals.forEach((file) => renameSync(`${file}.kept`, file));
  }
}

/** @param {string} pipe */
function openIfBeingRead(pipe) {
  try {
    return openSync(pipe, constants.O_WRONLY | constants.O_NONBLOCK);
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === 'ENXIO') return undefined;
    throw error;
  }
}
