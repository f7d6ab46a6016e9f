import type { AddressInfo } from 'node:net';
import { InputError, messageOf } from '../../base/errors';
import type { Call } from '../arguments';
import { SITE_FOLDER } from '../locations';
import { printLine } from '../output';
import { ISOLATION_HEADERS, LOOPBACK, serveSite } from '../site-server';

const USUAL_PORT = 5173;
const PORTS_TO_TRY = 20;

export async function serve(call: Call): Promise<number> {
  for (let port = call.port ?? USUAL_PORT; ; port++) {
    try {
      const server = await serveSite(SITE_FOLDER, port, ISOLATION_HEADERS);
      const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
      printLine(`Dauber is at ${address} (Ctrl+C stops it)`);
      return 0;
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      if (isTaken && call.port === undefined && port < USUAL_PORT + PORTS_TO_TRY) continue;
      const cause = isTaken ? 'another program is using it' : messageOf(error);
      throw new InputError(`Cannot serve on port ${port}: ${cause}. Choose another with --port.`);
    }
  }
}
