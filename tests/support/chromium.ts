import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { ISOLATION_HEADERS, serveSite } from '../../src/cli/site-server';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET = ['background-networking', 'component-update', 'sync', 'quic'];

/** The browser named by CHROMIUM, or the first on the path. */
export const CHROMIUM =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

export function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  if (!CHROMIUM) throw new Error('Found no Chromium. Install it, or set CHROMIUM to its path.');
  return chromium.launch({
    executablePath: CHROMIUM,
    args: [...QUIET.map((name) => `--disable-${name}`), ...flags],
  });
}

/** Serves the built site as `dauber` does or, if not isolated, as a plain host would under a sub-path. */
export async function hostSite(isolated: boolean): Promise<{ url: string; close(): void }> {
  const server = await serveSite(
    isolated ? 'dist/site' : 'dist',
    0,
    isolated ? ISOLATION_HEADERS : {},
  );
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}/${isolated ? '' : 'site/'}`,
    close: () => void server.close(),
  };
}
