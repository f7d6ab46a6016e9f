import { readFileSync } from 'node:fs';
import { Link } from '../explore/queue/link';
import { hashBytes } from '../graph/hash';
import { UsageError } from './arguments';
import { packageVersion, PROGRAM } from './locations';
import { printNote } from './output';

export function openLink(url: string | undefined): Promise<Link> {
  // The address is not repeated, since it may hold a password.
  if (!url || !URL.canParse(url) || !/^rediss?:\/\/./.test(url))
    throw new UsageError('--redis needs an address such as redis://127.0.0.1:6379.');
  // Two builds may share a version number and still differ in their results.
  const version = `${packageVersion()}-${hashBytes(readFileSync(PROGRAM)).slice(0, 8)}`;
  return Link.open({ url, version, tell: printNote });
}
