import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from './paths.ts';

export const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

export const isRoot = process.getuid?.() === 0;

/** Chromium refuses to start as root with its sandbox on. */
export const rootArgs = isRoot ? ['--no-sandbox'] : [];

export const electronPackage = join(packageFolder, 'node_modules/electron');

/** Looks without importing the package, which would start a download. */
export function officialExecutable(): string | undefined {
  const pointer = join(electronPackage, 'path.txt');
  if (!existsSync(pointer)) return undefined;
  const executable = join(electronPackage, 'dist', readFileSync(pointer, 'utf8'));
  return existsSync(executable) ? executable : undefined;
}
