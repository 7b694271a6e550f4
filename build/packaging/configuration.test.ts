import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parse } from 'plist';
import { expect, test } from 'vitest';
import { generationFile } from '../../electron/archive/layout.ts';
import { AGENT_FILE } from '../../electron/shell/login/launchd.ts';
import { packageFolder } from '../../electron/support/paths.ts';
import { configurationFor } from './configuration.ts';

const read = (path: string) => readFileSync(join(packageFolder, path));
const plist = (path: unknown) => parse(read(String(path)).toString());

const [adHoc, signed] = [{}, { CSC_LINK: 'certificate.p12' }].map(configurationFor);

test("electron-builder's schema accepts both configurations, and would refuse a misspelling", () => {
  const builders = createRequire(import.meta.resolve('electron-builder'));
  const { validateSchema } = builders('app-builder-lib/out/util/config/schemaValidator.js');
  const validate = (config: object) =>
    validateSchema(builders('app-builder-lib/scheme.json'), config);
  validate(adHoc);
  validate(signed);
  expect(() => validate({ ...adHoc, pkg: { relocatable: false } })).toThrow('pkg');
});

test('signing is ad hoc without credentials, and must succeed with them', () => {
  expect(adHoc.mac).toMatchObject({ identity: '-', notarize: false });
  expect(configurationFor({ CSC_LINK: '' }).mac).toEqual(adHoc.mac);
  expect(signed.mac?.forceCodeSigning).toBe(true);
  expect([signed.mac?.identity, signed.mac?.notarize]).toEqual([undefined, undefined]);
});

test('only an ad hoc build may load libraries that its own team has not signed', () => {
  const jit = { 'com.apple.security.cs.allow-jit': true };
  expect(plist(signed.mac?.entitlements)).toEqual(jit);
  expect(plist(adHoc.mac?.entitlements)).toEqual({
    ...jit,
    'com.apple.security.cs.disable-library-validation': true,
  });
});

test('the launch agent is where macOS looks, runs this app supervised, and lets Quit stay quit', () => {
  const { productName } = JSON.parse(read('package.json').toString());
  const [{ from, to }] = adHoc.mac?.extraFiles as { from: string; to: string }[];
  expect(to).toBe(`Library/LaunchAgents/${AGENT_FILE}`);
  expect(plist(from)).toMatchObject({
    Label: AGENT_FILE.replace('.plist', ''),
    BundleProgram: `Contents/MacOS/${productName}`,
    ProgramArguments: [productName, '--supervised'],
    AssociatedBundleIdentifiers: [adHoc.appId],
    KeepAlive: { SuccessfulExit: false },
    ProcessType: 'Interactive',
  });
});

test.each([
  ['icon.png', 1024],
  ...['tray', 'tray-paused', 'tray-problem'].flatMap((name) => [
    [`${name}Template.png`, 16] as const,
    [`${name}Template@2x.png`, 32] as const,
  ]),
])('%s is the %i pixels square that macOS expects', (name, side) => {
  const png = read(`assets/icons/${name}`);
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([side, side]);
});

test('the workflow waits for a file that the archive really writes', () => {
  expect(read('.github/workflows/installers.yml').toString()).toContain(
    generationFile('runs/*', 3),
  );
});
