import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { EXIT } from '../../electron/shell/recovery/exit-codes.ts';
import { hasDisplay } from '../../electron/support/desktop.ts';
import { packageFolder } from '../../electron/support/paths.ts';
import { messageOf } from '../../electron/support/reporting.ts';
import { downloadOfficialElectron, electronCommand, testElectronCommand } from './electron.ts';
import { attend, supervise } from './supervisor.ts';
import { testElectronFits } from './test-electron.ts';

const TEST_FLAG = '--test-electron';

const wantsTestBinary = process.argv.includes(TEST_FLAG);
const args = process.argv.slice(2).filter((arg) => arg !== TEST_FLAG);

function serveInstead(reason: string): Promise<number> {
  console.error(`${reason}\nThe same exhibit runs for a browser instead. Ctrl+C ends it.`);
  const cli = join(packageFolder, 'dist/node/cli.js');
  const port = args.some((arg) => arg.startsWith('--serve')) ? [] : ['--serve', '0'];
  return attend(spawn(process.execPath, [cli, 'run', ...port, ...args], { stdio: 'inherit' }));
}

async function start(): Promise<number> {
  if (!hasDisplay) return serveInstead('There is no display here, so no windows can open.');
  if (!wantsTestBinary && !(await downloadOfficialElectron())) {
    const hint = ` "npm start -- ${TEST_FLAG}" uses an older, unofficial build from npm.`;
    return serveInstead(`Electron could not be downloaded.${testElectronFits ? hint : ''}`);
  }
  const electron = await (wantsTestBinary ? testElectronCommand : electronCommand)(packageFolder);
  console.error('Opening the exhibit. Ctrl+C ends it.');
  const outcome = await supervise(electron.executable, [...electron.args, ...args]);
  if (outcome === 'cannot start') return serveInstead('Electron cannot start here: see above.');
  return outcome === 'quit' ? EXIT.quit : EXIT.usage;
}

process.exitCode = await start().catch((error: unknown) => {
  console.error(messageOf(error));
  return EXIT.crash;
});
