import { once } from 'node:events';
import type { Server } from 'node:http';
import sirv from 'sirv';

/** With these a browser lets the page share memory between its workers. */
export const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export const LOOPBACK = '127.0.0.1';

/** Serves the files in a folder, and nothing else, to this machine alone. */
export async function serveSite(
  folder: string,
  port: number,
  headers: Record<string, string>,
): Promise<Server> {
  // Loading it takes a few milliseconds, which the other commands need not wait for.
  const { createServer } = await import('node:http');
  const respond = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    respond(request, response);
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return server;
}
