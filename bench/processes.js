// Starting, measuring and stopping the servers under test. All of it ends with this process.
const fs = require('node:fs');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { setTimeout: sleep } = require('node:timers/promises');

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'vitrine-bench-'));
fs.chmodSync(root, 0o755);
const children = new Set();
process.on('exit', () => {
  children.forEach((child) => child.kill('SIGKILL'));
  fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 });
});
['SIGINT', 'SIGTERM'].forEach((signal) => process.on(signal, () => process.exit(1)));

const folder = () => fs.mkdtempSync(path.join(root, 'data-'));

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Resolves once `answers` does. */
async function launch(command, args, options, answers) {
  const began = performance.now();
  const child = spawn(command, args, { stdio: ['ignore', 'ignore', 2], ...options });
  children.add(child);
  while (!await answers().then(() => true, () => false)) {
    if (child.exitCode !== null || performance.now() - began > 120_000) throw new Error(`${command} did not start`);
    await sleep(25);
  }
  return {
    startMs: performance.now() - began,
    peakMib: () => fs.readFileSync(`/proc/${child.pid}/status`, 'utf8').match(/VmHWM:\s+(\d+)/)[1] / 1024,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await once(child, 'exit');
      children.delete(child);
    },
  };
}

/** A new PostgreSQL with its default settings, so commits are durable. It refuses to run as root. */
async function postgres() {
  const program = (name) => path.join(execFileSync('pg_config', ['--bindir'], { encoding: 'utf8' }).trim(), name);
  const [data, port] = [folder(), await freePort()];
  const user = { cwd: data, ...(process.getuid() === 0 && { uid: 65534, gid: 65534 }) };
  if (user.uid) fs.chownSync(data, user.uid, user.gid);
  execFileSync(program('initdb'), ['-D', data, '-U', 'bench', '-E', 'UTF8', '-A', 'trust'], user);
  const sql = async (statement) => execFileSync(program('psql'), ['-h', '127.0.0.1', '-p', port, '-U', 'bench', '-c', statement, 'postgres'], { stdio: 'pipe' });
  const server = await launch(program('postgres'), ['-D', data, '-h', '127.0.0.1', '-p', port, '-k', ''], { ...user, stdio: 'ignore' }, () => sql('SELECT 1'));
  return { url: `postgres://bench@127.0.0.1:${port}/postgres`, sql, stop: () => server.stop('SIGINT') };
}

module.exports = { folder, freePort, launch, postgres };
