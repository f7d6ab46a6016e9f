// A Redis of the test's own on loopback, and programs that can be killed.

import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

export const HAS_REDIS = spawnSync('redis-server', ['--version']).status === 0;

export class Program {
  output = '';
  readonly ended: Promise<number>;
  private readonly child: ChildProcess;

  constructor([command, ...words]: readonly string[], cwd: string) {
    this.child = spawn(command, words, { cwd });
    for (const stream of [this.child.stdout, this.child.stderr])
      stream?.on('data', (data) => (this.output += data));
    this.ended = once(this.child, 'close').then(([code]) => code);
  }

  async says(pattern: RegExp): Promise<this> {
    await until(() => pattern.test(this.output) || this.child.exitCode !== null);
    if (!pattern.test(this.output)) throw new Error(`It ended, and said only: ${this.output}`);
    return this;
  }

  kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<number> {
    this.child.kill(signal);
    return this.ended;
  }
}

export async function until(holds: () => boolean): Promise<void> {
  while (!holds()) await new Promise((resume) => setTimeout(resume, 10));
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((closed) => server.close(closed));
  return port;
}

export function startRedis(port: number, folder: string): Promise<Program> {
  const words = [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--appendonly',
    'yes',
    '--save',
    '',
  ];
  return new Program(['redis-server', ...words], folder).says(/Ready to accept/);
}
