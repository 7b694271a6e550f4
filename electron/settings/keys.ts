import { chmod, stat } from 'node:fs/promises';
import { z } from 'zod';
import { SETTINGS_FORMAT } from '../../shared/protocol/settings.ts';
import type { ProviderKind } from '../../shared/protocol/settings.ts';
import { suggest } from './explain.ts';
import type { Mistake } from './mistakes.ts';
import { readKnownFormat } from './parse.ts';
import type { Parsed } from './parse.ts';

/** By provider. */
export type Keys = ReadonlyMap<string, { key: string; line?: number }>;

export const OWNER_ONLY = 0o600;

export const KEYS_TEMPLATE = `# API keys, one for each provider: openai = "..."
# Only this file's owner may read it. Keep it out of shared back-ups.

format = ${SETTINGS_FORMAT}
`;

const USUAL_VARIABLES: Record<ProviderKind, string[]> = {
  ollama: [],
  openai: ['OPENAI_API_KEY'],
  claude: ['ANTHROPIC_API_KEY'],
  deepseek: ['DEEPSEEK_API_KEY'],
  gemini: ['GEMINI_API_KEY', 'GOOGLE_API_KEY'],
  compatible: [],
};

const keysSchema = z.object({ format: z.literal(SETTINGS_FORMAT).optional() }).catchall(
  z
    .string()
    .trim()
    .regex(/^[!-~]*$/),
);

export function parseKeys(text: string): Parsed<Keys> {
  const toml = readKnownFormat(text);
  if ('cause' in toml) return { mistakes: [toml] };
  const result = keysSchema.safeParse(toml.data);
  if (result.success) {
    const { format, ...keys } = result.data;
    const given = Object.entries(keys).filter(([, key]) => key !== '');
    return { value: new Map(given.map(([id, key]) => [id, { key, line: toml.lineOf([id]) }])) };
  }
  return {
    mistakes: result.error.issues.map(({ path, code }) => ({
      line: toml.lineOf(path.map(String)),
      cause:
        code === 'invalid_value'
          ? `format must be ${SETTINGS_FORMAT}, without quotation marks`
          : 'a key is written openai = "...", with no spaces in it and no [heading] above it',
    })),
  };
}

/** Keys that nothing would ever use. Their names are not quoted, since one may be the key itself. */
export function strayKeys(keys: Keys, providers: readonly string[]): Mistake[] {
  return [...keys]
    .filter(([id]) => !providers.includes(id))
    .map(([id, { line }]) => ({
      line,
      cause: `no provider has this name. ${suggest(id.replace(/_?(api)?_?key$/i, ''), providers)}`,
    }));
}

/** Looks for a provider's own variable, such as STUDIO_API_KEY, and then for its kind's usual one. */
export function keyFromEnvironment(providerId: string, kind?: ProviderKind): string | undefined {
  const own = `${providerId.toUpperCase().replaceAll('-', '_')}_API_KEY`;
  return [own, ...(kind ? USUAL_VARIABLES[kind] : [])]
    .map((name) => process.env[name]?.trim())
    .find(Boolean);
}

/** Takes away other users' access to a file. False when they have some that cannot be taken. */
export async function keepPrivate(path: string): Promise<boolean> {
  const mode = await stat(path).then(
    (stats) => stats.mode,
    () => OWNER_ONLY,
  );
  if ((mode & 0o077) === 0) return true;
  return chmod(path, OWNER_ONLY).then(
    () => true,
    () => false,
  );
}
