// @ts-check
// Builds the jar of a commit from git history, once.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';

export const LAST_RELEASE = 'b9c6610';
export const CACHE = 'target/releases';

/** @param {string} commit */
export function shortIdOf(commit) {
  try {
    return execFileSync('git', ['rev-parse', '--verify', `${commit}^{commit}`], { encoding: 'utf8' }).slice(0, 7);
  } catch (cause) {
    throw new Error(`${commit} is not in this clone. If the clone is shallow, run git fetch --unshallow.`, { cause });
  }
}

/** @param {string} source the path of a jar, which is used as it is, or a commit */
export function jarOf(source) {
  if (source.endsWith('.jar')) return source;
  const commit = shortIdOf(source);
  const jar = `${CACHE}/${commit}.jar`;
  if (!existsSync(jar)) {
    console.log(`Building ${commit}`);
    const folder = `${CACHE}/${commit}`;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync('git', ['archive', '--output', `${folder}/source.tar`, commit]);
    execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder });
    const options = ['-B', '-q', '-Dquick', '-Dmaven.test.skip', '-Dassembly.skipAssembly'];
    execFileSync('mvn', [...options, 'package'], { cwd: folder, stdio: 'inherit' });
    renameSync(`${folder}/bootstrap/target/vitrine.jar`, jar);
    rmSync(folder, { recursive: true });
  }
  return jar;
}
