import type { Configuration } from 'electron-builder';
import { AGENT_FILE } from '../../electron/shell/login/launchd.ts';

const HERE = 'build/packaging';

/** The environment says whether there is a Developer ID; without one, signing is ad hoc. */
export function configurationFor(environment: NodeJS.ProcessEnv): Configuration {
  const hasIdentity = Boolean(environment.CSC_LINK || environment.CSC_NAME);
  const entitlements = `${HERE}/${hasIdentity ? 'entitlements' : 'entitlements-ad-hoc'}.plist`;
  return {
    appId: 'art.toki-ante',
    artifactName: 'toki-ante-${version}-${arch}.${ext}',
    directories: { output: 'release', buildResources: HERE },
    icon: 'assets/icons/icon.png',
    files: ['dist', 'assets'],
    // Vite has bundled every dependency, and false tells electron-builder to collect none.
    beforeBuild: () => Promise.resolve(false),
    publish: null,
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      grantFileProtocolExtraPrivileges: false,
      onlyLoadAppFromAsar: true,
      enableEmbeddedAsarIntegrityValidation: true,
      // It would ask for the keychain at start-up, and the app has no cookies.
      enableCookieEncryption: false,
    },
    mac: {
      target: ['dmg', 'pkg'].map((target) => ({ target, arch: 'arm64' })),
      category: 'public.app-category.entertainment',
      minimumSystemVersion: '13.0',
      // Given no identity at all, electron-builder skips signing and macOS calls the app damaged.
      ...(hasIdentity ? { forceCodeSigning: true } : { identity: '-', notarize: false }),
      hardenedRuntime: true,
      entitlements,
      entitlementsInherit: entitlements,
      extraFiles: [{ from: `${HERE}/${AGENT_FILE}`, to: `Library/LaunchAgents/${AGENT_FILE}` }],
      extendInfo: {
        NSLocalNetworkUsageDescription:
          'Toki Ante talks to language models on other computers in the gallery, ' +
          'and can show the exhibit on visitors’ phones.',
      },
    },
    // A relocatable package would upgrade a stray copy instead of the one that starts at log-in.
    pkg: { isRelocatable: false, allowAnywhere: false, allowCurrentUserHome: false },
    linux: { target: 'dir', executableName: 'toki-ante', category: 'Education' },
  };
}
