import { basename, dirname } from 'node:path';
import { formatBytes, quote } from '../../base/wording';
import { createFile } from '../../formats/file';
import { encodeText } from '../../formats/text';
import { writeGraph } from '../../graph/graph-file';
import type { Registry } from '../../graph/registry';
import { bundleGraph, selfContained } from '../../sharing/bundle';
import { writeOnt } from '../../sharing/ont/write';
import { UsageError, type Call } from '../arguments';
import { writeToDisk } from '../disk';
import { loadGraph } from '../load';
import { finish, jsonReport, printLine } from '../output';

export async function pack(call: Call, registry: Registry): Promise<number> {
  const extension = /\.(ont|json)$/i.exec(call.out)?.[1].toLowerCase();
  if (!extension) throw new UsageError('"pack" needs --out FILE.ont or --out FILE.json.');

  const { document, files } = await loadGraph(call, registry);
  const bundle = await bundleGraph(document, registry, files);
  const bytes = encodeText(
    extension === 'ont' ? writeOnt(bundle, registry) : writeGraph(selfContained(bundle)),
  );
  const written = writeToDisk(dirname(call.out), [createFile(basename(call.out), bytes)]);

  if (!call.json) printLine(`Wrote ${written[0]}, ${formatBytes(bytes.length)}`);
  const warnings = bundle.leftOut.map(
    (name) => `${quote(name)} was not found, and is named only by its hash.`,
  );
  return finish(jsonReport({ files: written, warnings }), call.json);
}
