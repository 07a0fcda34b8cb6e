import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { downloadAndUnzipVSCode, runVSCodeCommand } from '@vscode/test-electron';
import { _electron, type BrowserContext, chromium, type Page } from 'playwright-core';
import { needProgram } from '../programs';
import { startCodeServer } from './code-server';
import { createProfile, type Profile, removeProfile } from './profile';
import { startWeb } from './web';
import { Workbench } from './workbench';

export const DESKTOP_VERSION = '1.100.3';
export const VSIX = resolve('waybill.vsix');
const VIEWPORT = { width: 1280, height: 800 };
const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP localhost 127.0.0.1, MAP *.localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export interface LaunchOptions {
  readonly editor: 'desktop' | 'code-server' | 'web';
  /** The `.vsix` files to install. By default, Waybill's. */
  readonly extensions?: readonly string[];
  readonly settings?: object;
  /** Opens the folder untrusted. */
  readonly restricted?: boolean;
}

type Launcher = (
  profile: Profile,
  folder: string,
  extensions: readonly string[],
  flags: readonly string[],
) => Promise<{ page: Page; close: () => Promise<void> }>;

const onDesktop: Launcher = async (profile, folder, extensions, flags) => {
  const executablePath = await downloadAndUnzipVSCode(DESKTOP_VERSION);
  await runVSCodeCommand([...profile.args, ...extensions.flatMap((path) => ['--install-extension', path])], {
    version: DESKTOP_VERSION,
  });
  const app = await _electron.launch({
    executablePath,
    args: [...profile.args, ...flags, '--no-sandbox', '--skip-release-notes', folder],
  });
  return { page: await app.firstWindow(), close: () => app.close() };
};

function openBrowser(profile: Profile): Promise<BrowserContext> {
  const data = join(profile.folder, 'chromium');
  // A webview on the web needs a service worker in a frame of another site.
  const preferences = { profile: { block_third_party_cookies: false, cookie_controls_mode: 0 } };
  mkdirSync(join(data, 'Default'), { recursive: true });
  writeFileSync(join(data, 'Default/Preferences'), JSON.stringify(preferences));
  return chromium.launchPersistentContext(data, {
    executablePath: process.env.CHROMIUM ?? needProgram('chromium', 'chromium'),
    args: CHROMIUM_FLAGS,
    viewport: VIEWPORT,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
}

const inCodeServer: Launcher = async (profile, folder, extensions, flags) => {
  const { url, password, stop } = await startCodeServer(profile, extensions, flags);
  const browser = await openBrowser(profile);
  const page = await browser.newPage();
  await page.request.post(`${url}login`, { form: { password }, maxRedirects: 0 });
  await page.goto(`${url}?${new URLSearchParams({ folder }).toString()}`);
  return { page, close: () => browser.close().finally(stop) };
};

const onTheWeb: Launcher = async (profile, folder) => {
  const { url, stop } = await startWeb(VSIX, folder, profile.folder);
  const browser = await openBrowser(profile);
  const page = await browser.newPage();
  await page.goto(url);
  return { page, close: () => browser.close().finally(stop) };
};

const LAUNCHERS = { desktop: onDesktop, 'code-server': inCodeServer, web: onTheWeb };

/** Opens a copy of the examples in a real VS Code that has the packaged extension installed. */
export async function launch({
  editor,
  extensions = [VSIX],
  settings = {},
  restricted,
}: LaunchOptions): Promise<Workbench> {
  const profile = createProfile(settings);
  const folder = join(profile.folder, 'examples');
  cpSync('examples', folder, { recursive: true });
  const flags = restricted ? [] : ['--disable-workspace-trust'];
  const { page, close } = await LAUNCHERS[editor](profile, folder, extensions, flags);
  await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor({ timeout: 90_000 });
  // On the web, an absolute path would open the file under another URI than the workspace's.
  return new Workbench(page, editor === 'web' ? '' : folder, () => close().finally(() => removeProfile(profile)));
}
