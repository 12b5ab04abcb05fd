// Generates a Java and a TypeScript client from the newest OpenAPI document, compiles each, and runs it.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter } from 'node:path';
import { TOKEN, withServer } from './server.mjs';

const out = 'bootstrap/target/clients';
const newest = readdirSync('docs/contracts').filter((name) => /^\d/.test(name)).sort().at(-1);
const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' });
const maven = (...args) => run('mvn', '-B', '-q', '-N', ...args);
const dependencies = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

rmSync(out, { recursive: true, force: true });
maven(`${dependencies}:copy`, '-Dartifact=org.openapitools:openapi-generator-cli:7.27.0', `-DoutputDirectory=${out}`, '-Dmdep.stripVersion');
for (const generator of ['java', 'typescript-fetch']) {
  run('java', '-XX:TieredStopAtLevel=1', '-Dlog.level=error', '-jar', `${out}/openapi-generator-cli.jar`, 'generate', '-g', generator,
    '--global-property', 'apis,models,supportingFiles', '-i', `docs/contracts/${newest}/openapi.json`, '-o', `${out}/${generator}`);
}

maven('-f', `${out}/java/pom.xml`, `${dependencies}:build-classpath`, '-Dmdep.outputFile=classpath');
const classpath = [`${out}/classes`, readFileSync(`${out}/java/classpath`, 'utf8')].join(delimiter);
const sources = readdirSync(`${out}/java/src/main`, { recursive: true }).filter((name) => name.endsWith('.java'));
run('javac', '-nowarn', '-proc:none', '-cp', classpath, '-d', `${out}/classes`, '.ci/clients/JavaClientCheck.java', ...sources.map((name) => `${out}/java/src/main/${name}`));

copyFileSync('.ci/clients/check.ts', `${out}/typescript-fetch/check.ts`);
run('npx', 'tsc', '--strict', '--target', 'es2022', '--module', 'commonjs', '--types', 'node', '--skipLibCheck', '--outDir', `${out}/js`, `${out}/typescript-fetch/check.ts`);

await withServer(async (url) => {
  run('java', '-ea', '-cp', classpath, 'JavaClientCheck', url, TOKEN, newest, 'docs/console.webp');
  run('node', `${out}/js/check.js`, url, TOKEN, 'docs/console.webp');
  console.log(`The Java and TypeScript clients of ${newest} pass`);
});
