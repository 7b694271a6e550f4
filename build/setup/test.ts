import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { run, succeeds } from './commands.ts';
import { downloadOfficialElectron } from './electron.ts';
import { provideSystemPackages } from './system-packages.ts';
import { testElectronFolder } from './test-electron.ts';

interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

const vitestReport = z
  .object({ numPassedTests: z.int(), numFailedTests: z.int(), numPendingTests: z.int() })
  .transform((report): Tally => ({
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests,
  }));

const playwrightReport = z
  .object({ stats: z.object({ expected: z.int(), unexpected: z.int(), skipped: z.int() }) })
  .transform(({ stats }): Tally => ({
    passed: stats.expected,
    failed: stats.unexpected,
    skipped: stats.skipped,
  }));

async function setUp(): Promise<void> {
  await provideSystemPackages();
  if (!(await downloadOfficialElectron())) {
    console.error('Electron could not be downloaded, so the tests use the test binary.');
    await testElectronFolder();
  }
  // It looks for a browser as it loads, and one may have been installed just now.
  const { installedBrowser } = await import('../../e2e/rig/browser.ts');
  if (!installedBrowser) await succeeds(run('playwright', ['install', 'chromium']));
}

/** A runner can fail with no test failing, as when a file does not load. That counts as one. */
async function tally(
  runner: Promise<void>,
  file: string,
  schema: z.ZodType<Tally>,
): Promise<Tally> {
  const ok = await succeeds(runner);
  const counted = await readFile(file, 'utf8').then(
    (text) => schema.parse(JSON.parse(text)),
    () => ({ passed: 0, failed: 1, skipped: 0 }),
  );
  return { ...counted, failed: Math.max(counted.failed, ok ? 0 : 1) };
}

await setUp();
const folder = await mkdtemp(join(tmpdir(), 'toki-ante-reports-'));
const [unitFile, endToEndFile] = [join(folder, 'unit.json'), join(folder, 'end-to-end.json')];
const unit = await tally(
  run('vitest', ['run', '--reporter=default', '--reporter=json', `--outputFile=${unitFile}`]),
  unitFile,
  vitestReport,
);
const endToEnd = await tally(
  run('playwright', ['test', '--reporter=list,json'], {
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: endToEndFile },
  }),
  endToEndFile,
  playwrightReport,
);
await rm(folder, { recursive: true });

const total = (kind: keyof Tally): number => unit[kind] + endToEnd[kind];
const skipped = total('skipped') > 0 ? `, ${total('skipped')} skipped` : '';
console.log(`\n${total('passed')} passed, ${total('failed')} failed${skipped}`);
process.exitCode = total('failed') > 0 ? 1 : 0;
