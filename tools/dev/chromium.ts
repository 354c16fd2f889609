import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { ROOT } from './repository.ts';

/** WebGPU on the CPU. The first flag alone loses the device as soon as a canvas is presented. */
export const SOFTWARE_GPU_FLAGS: string[] = [
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
];

/** Keeps the browser from calling home. */
export const OFFLINE_FLAGS: string[] = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

function usual_places(env: NodeJS.ProcessEnv): string[] {
  const windows = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return [
    '/usr/bin/chromium',
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windows.flatMap((folder) => (folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : [])),
    chromium.executablePath(),
  ];
}

/** Looks for Chrome or Chromium: `CHROMIUM`, then the PATH, then where installers put it. */
export function find_chromium(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const on_path = (command: string): string[] => folders.map((folder) => join(folder, command));
  if (!env.CHROMIUM) return [...COMMANDS.flatMap(on_path), ...usual_places(env)].find((path) => existsSync(path));
  const chosen = [env.CHROMIUM, ...on_path(env.CHROMIUM)].find((path) => existsSync(path));
  if (chosen) return chosen;
  throw new Error(`CHROMIUM is '${env.CHROMIUM}', which does not exist. Point it at Chrome or Chromium, or unset it.`);
}

function install_debian_package(): void {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  execFileSync('apt-get', ['update'], options);
  execFileSync('apt-get', ['install', '-y', '--no-install-recommends', 'chromium', 'fonts-liberation'], options);
}

function install_playwright_build(): void {
  const cli = join(ROOT, 'node_modules/playwright-core/cli.js');
  execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' });
}

/** The path of a browser, installing one if there is none: Debian's package when root, else Playwright's build. */
export function ensure_chromium(): string {
  const present = find_chromium();
  if (present) return present;
  const can_use_apt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  for (const install of can_use_apt ? [install_debian_package, install_playwright_build] : [install_playwright_build]) {
    console.log('No Chrome or Chromium was found. Installing Chromium...');
    try {
      install();
    } catch (error) {
      console.error(String(error));
    }
    const installed = find_chromium();
    if (installed) return installed;
  }
  throw new Error('Could not install Chromium. Install Chrome or Chromium yourself, and set CHROMIUM to its path.');
}
