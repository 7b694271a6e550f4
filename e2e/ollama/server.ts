import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cached } from '../../build/setup/cache.ts';
import { findOnPath, run } from '../../build/setup/commands.ts';
import { normaliseOllamaAddress } from '../../electron/support/ollama-address.ts';
import { end, ending, until } from '../rig/processes.ts';

const VERSION = '0.24.0';
const WEIGHTS =
  'https://huggingface.co/HuggingFaceTB/SmolLM2-135M-Instruct/resolve/12fd25f77366fa6b3b4b768ec3050bf629380bac';
const WEIGHT_FILES = [
  'config.json',
  'generation_config.json',
  'model.safetensors',
  'special_tokens_map.json',
  'tokenizer.json',
  'tokenizer_config.json',
];
const TINY_MODEL = 'smollm2:135m';
const TEMPLATE = `{{- range .Messages }}<|im_start|>{{ .Role }}
{{ .Content }}<|im_end|>
{{ end }}<|im_start|>assistant
`;

export interface RealOllama {
  url: string;
  model: string;
  /** Kills the server outright and starts it again. Absent when it is the user's own. */
  crashAndRestart?: () => Promise<void>;
  stop(): Promise<void>;
}

async function installOllama(scratch: string): Promise<string> {
  if (!(await findOnPath('micromamba'))) {
    throw new Error('A test server needs "ollama" on the PATH, or "micromamba" to install it.');
  }
  console.error(`Installing Ollama ${VERSION} from conda-forge.`);
  const prefix = join(scratch, 'prefix');
  const from = ['--override-channels', '--channel', 'conda-forge', `ollama=${VERSION}=cpu*`];
  await run('micromamba', ['create', '--quiet', '--yes', '--prefix', prefix, ...from]);
  return prefix;
}

async function fetchWeights(scratch: string): Promise<string> {
  console.error('Fetching SmolLM2-135M-Instruct from Hugging Face (270 MB).');
  const folder = join(scratch, 'weights');
  await mkdir(folder);
  for (const name of WEIGHT_FILES) {
    const { ok, status, body } = await fetch(`${WEIGHTS}/${name}`);
    if (!ok || !body) throw new Error(`Hugging Face answered ${status} for ${name}.`);
    await writeFile(join(folder, name), body);
  }
  return folder;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function setUpOllama(): Promise<RealOllama> {
  const binary =
    (await findOnPath('ollama')) ??
    join(await cached(`ollama-${VERSION}`, installOllama), 'bin/ollama');
  const weights = await cached('smollm2-135m-instruct', fetchWeights);
  const home = await mkdtemp(join(tmpdir(), 'toki-ante-ollama-'));
  const url = `http://127.0.0.1:${await freePort()}`;
  const env = { PATH: process.env.PATH, HOME: home, OLLAMA_HOST: url, OLLAMA_NUM_PARALLEL: '1' };
  let server: ChildProcess;

  // The server leads a process group of its own, so that its runner dies with it.
  function killGroup(): void {
    try {
      if (server.pid) process.kill(-server.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
  const interrupted = (): never => process.exit(130);

  async function serve(): Promise<void> {
    server = spawn(binary, ['serve'], { env, stdio: 'ignore', detached: true });
    await until('Ollama to start', async () => (await fetch(`${url}/api/version`)).ok);
  }

  process.on('exit', killGroup).on('SIGINT', interrupted).on('SIGTERM', interrupted);
  await serve();
  const threads = process.env.TOKI_ANTE_OLLAMA_THREADS;
  const modelfile = [`FROM ${weights}`, `TEMPLATE """${TEMPLATE}"""`, 'PARAMETER stop <|im_end|>'];
  if (threads) modelfile.push(`PARAMETER num_thread ${threads}`);
  await writeFile(join(home, 'Modelfile'), modelfile.join('\n'));
  await run(binary, ['create', TINY_MODEL, '--quantize', 'q8_0'], {
    cwd: home,
    env,
    stdio: 'ignore',
  });

  return {
    url,
    model: TINY_MODEL,
    async crashAndRestart() {
      killGroup();
      await ending(server);
      await serve();
    },
    async stop() {
      await end(server);
      killGroup();
      process.off('exit', killGroup).off('SIGINT', interrupted).off('SIGTERM', interrupted);
      await rm(home, { recursive: true, force: true });
    },
  };
}

/** The user's own server if a model is named, and otherwise one started for the purpose. */
export async function startRealOllama(): Promise<RealOllama> {
  const { TOKI_ANTE_OLLAMA_MODEL: model, TOKI_ANTE_OLLAMA_URL: address } = process.env;
  if (model) return { url: normaliseOllamaAddress(address ?? ''), model, stop: async () => {} };
  if (address) throw new Error('Name a model on that server too, with TOKI_ANTE_OLLAMA_MODEL.');
  return setUpOllama();
}
