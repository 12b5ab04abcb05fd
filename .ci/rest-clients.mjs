// @ts-check
// Generates a Java and a TypeScript client from the OpenAPI document that the jar serves in each version, with the
// generator's defaults. All of them must compile, and those of the newest version are also run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { TOKEN, withServer } from './server.mjs';

const OUT = resolve('bootstrap/target/clients');
const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';
const GENERATOR = 'org.openapitools:openapi-generator-cli:7.27.0';
const SHORT_LIVED_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
const PICTURE = 'docs/console.webp';

/** @param {string} command @param {string[]} args */
async function run(command, ...args) {
  const [status] = await once(spawn(command, args, { stdio: 'inherit' }), 'exit');
  if (status !== 0) throw new Error(`${command} failed`);
}

/** @param {string[]} args */
const maven = (...args) => run('mvn', '-B', '-q', '-N', ...args);

/** One JVM writes all the clients.
 * @param {string} url @param {string[]} versions */
async function generate(url, versions) {
  const jobs = [];
  for (const version of versions) {
    const inputSpec = `${OUT}/${version}.json`;
    const served = await fetch(`${url}/api/openapi.json`, { headers: { 'API-Version': version } });
    writeFileSync(inputSpec, await served.text());
    for (const generatorName of ['java', 'typescript-fetch']) {
      const outputDir = `${OUT}/${version}/${generatorName}`;
      const job = `${OUT}/${version}-${generatorName}.json`;
      writeFileSync(job, JSON.stringify({ generatorName, inputSpec, outputDir }));
      jobs.push(job);
    }
  }
  await run(
    'java',
    ...SHORT_LIVED_JVM,
    '-Dlog.level=error',
    '-jar',
    `${OUT}/openapi-generator-cli.jar`,
    'batch',
    '--fail-fast',
    ...jobs,
  );
}

/** @param {string} version @param {string} libraries @param {string[]} programs */
function compileJava(version, libraries, programs) {
  const main = `${OUT}/${version}/java/src/main`;
  const sources = readdirSync(main, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.java'));
  return run(
    'javac',
    ...SHORT_LIVED_JVM.map((flag) => `-J${flag}`),
    '-nowarn',
    '-proc:none',
    '-cp',
    libraries,
    '-d',
    `${OUT}/${version}/classes`,
    ...programs,
    ...sources.map((name) => `${main}/${name}`),
  );
}

/** @param {string} version @param {string} entry */
function compileTypeScript(version, entry) {
  const options = ['--strict', '--target', 'es2022', '--module', 'commonjs', '--types', 'node', '--skipLibCheck'];
  const folder = `${OUT}/${version}`;
  return run('npx', 'tsc', ...options, '--outDir', `${folder}/js`, `${folder}/typescript-fetch/${entry}`);
}

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
const copied = maven(
  `${DEPENDENCY_PLUGIN}:copy`,
  `-Dartifact=${GENERATOR}`,
  `-DoutputDirectory=${OUT}`,
  '-Dmdep.stripVersion',
);

await withServer(async (url) => {
  /** @type {{ items: { date: string }[] }} */
  const { items } = await (await fetch(`${url}/api/versions`)).json();
  const versions = items.map(({ date }) => date);
  const [newest, ...older] = versions.toReversed();
  await copied;
  await generate(url, versions);

  await maven(
    '-f',
    `${OUT}/${newest}/java/pom.xml`,
    `${DEPENDENCY_PLUGIN}:build-classpath`,
    '-Dmdep.outputFile=libraries',
  );
  const libraries = readFileSync(`${OUT}/${newest}/java/libraries`, 'utf8');
  copyFileSync('.ci/clients/check.ts', `${OUT}/${newest}/typescript-fetch/check.ts`);
  await Promise.all([
    compileJava(newest, libraries, ['.ci/clients/JavaClientCheck.java']),
    compileTypeScript(newest, 'check.ts'),
    ...older.flatMap((version) => [compileJava(version, libraries, []), compileTypeScript(version, 'index.ts')]),
  ]);

  const classpath = [`${OUT}/${newest}/classes`, libraries].join(delimiter);
  await run('java', ...SHORT_LIVED_JVM, '-ea', '-cp', classpath, 'JavaClientCheck', url, TOKEN, newest, PICTURE);
  await run('node', `${OUT}/${newest}/js/check.js`, url, TOKEN, PICTURE);
  console.log(`The Java and TypeScript clients of ${versions.join(', ')} compile, and those of ${newest} work`);
});
