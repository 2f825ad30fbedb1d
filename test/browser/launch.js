// Starts installed browsers without a window, and with their updates, telemetry and other traffic switched off.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--enable-unsafe-swiftshader',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

const FIREFOX_NAMES = ['firefox-esr', 'firefox', 'firefox.exe'];
const FIREFOX_PREFERENCES = {
  // With no proxy and no name lookups, a service that is missing below still reaches nothing.
  'network.proxy.type': 0,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.safebrowsing.update.enabled': false,
  'browser.search.update': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  // Benchmarks need the fine clock.
  'privacy.reduceTimerPrecision': false,
};

function findOnPath(names) {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = candidates.find(existsSync);
  if (!found) throw new Error(`This needs a browser on PATH, under one of these names: ${names.join(', ')}`);
  return found;
}

/** Gives Playwright's `Browser`. */
export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: findOnPath(CHROMIUM_NAMES), args: CHROMIUM_FLAGS });
}

/** Shows one page in a new profile. Playwright drives only its own build of Firefox, so the page must report back. */
export function launchFirefox(address) {
  const program = findOnPath(FIREFOX_NAMES),
    profile = mkdtempSync(join(tmpdir(), 'shapekernel-firefox-'));
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    (entry) => `user_pref(${entry.map((x) => JSON.stringify(x))});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  // A release build obeys `services.settings.server` only with the second variable.
  const env = { ...process.env, MOZ_CRASHREPORTER_DISABLE: '1', MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' };
  const child = spawn(program, ['--headless', '--no-remote', '--profile', profile, address], { env, stdio: 'ignore' });
  const ended = once(child, 'exit');
  async function close() {
    child.kill();
    await ended;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
  return { ended, close };
}
