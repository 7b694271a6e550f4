// What `npm start`, `npm test` and `prepare` run first. It is plain JavaScript with no
// dependencies, because it meets a fresh clone on whatever Node the machine has.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const [task, ...args] = process.argv.slice(2);
const env = {
  ...process.env,
  PATH: `${join(root, 'node_modules/.bin')}${delimiter}${process.env.PATH}`,
};

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readJson(path) {
  const file = join(root, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** Ends this process as the command ended, unless that was well. */
async function run(command, commandArgs, options) {
  const child = spawn(command, commandArgs, {
    cwd: root,
    env,
    stdio: ['ignore', 2, 2],
    ...options,
  });
  const stop = () => child.kill('SIGTERM');
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const [code] = await once(child, 'exit').catch((error) => fail(error.message));
  process.off('SIGINT', stop).off('SIGTERM', stop);
  if (code !== 0) process.exit(code ?? 1);
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json')?.packages ?? {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    const version = readJson(`${folder}/package.json`)?.version;
    return version !== undefined && version === (locked[folder]?.version ?? version);
  });
}

async function install() {
  console.error('Installing the dependencies.');
  // npm hands its own options down, and `install --global` or `pack --dry-run` may be above us.
  const here = ['--global=false', '--location=project', '--dry-run=false', `--prefix=${root}`];
  const quietly = ['--no-save', '--no-audit', '--no-fund', '--loglevel=error'];
  await run('npm', ['install', '--include=dev', ...here, ...quietly], {
    env: { ...process.env, TOKI_ANTE_INSTALLING: '1' },
  });
}

/** The `node` package brings a Node that runs TypeScript, unless install scripts are turned off. */
function typeScriptNode() {
  const packaged = join(root, 'node_modules/node/bin/node');
  if (existsSync(packaged)) return packaged;
  if (process.features.typescript) return process.execPath;
  return fail('Node 24 is missing. Run "npm rebuild node --ignore-scripts=false" and try again.');
}

/**
 * Installing a git URL globally, npm links the global folder to its temporary clone by mistake,
 * unpacks through the link, and deletes the clone. A real folder in the link's place is kept.
 */
function undoGlobalLink() {
  const { npm_config_global_prefix: prefix = '', _PACOTE_NO_PREPARE_: stillLinking } = process.env;
  const installed = join(prefix, 'lib/node_modules', readJson('package.json').name);
  const isTemporary = root.includes('/_cacache/tmp/');
  if (stillLinking || !isTemporary || !existsSync(installed)) return;
  if (realpathSync(installed) !== root) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`Toki Ante needs Node 20.19 or later, and this is ${process.versions.node}.`);
}

// Installing runs `prepare`, and whoever began the install builds afterwards.
if (!process.env.TOKI_ANTE_INSTALLING) {
  if (!isInstalled()) await install();
  console.error('Building.');
  await run('npm', ['run', '--silent', '--global=false', `--prefix=${root}`, 'build']);
  if (task === 'prepare') undoGlobalLink();
  else {
    const script = join(root, 'build/setup', `${task}.ts`);
    // A relative path among the arguments means what it meant where it was typed.
    const cwd = task === 'start' ? (process.env.INIT_CWD ?? root) : root;
    await run(typeScriptNode(), [script, ...args], { cwd, stdio: 'inherit' });
  }
}
