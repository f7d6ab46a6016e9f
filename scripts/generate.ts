import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { registry } from '../nodes';
import { createFile } from '../src/formats/file';
import { writeGraph } from '../src/graph/graph-file';
import { generatedFiles } from './generated-files';
import { readGraph } from '../src/sharing/open';

for (const [path, bytes] of generatedFiles()) writeFileSync(path, bytes);

// The examples are kept as the editor would save them, at the nodes' current versions.
for (const name of readdirSync('graphs').filter((file) => file.endsWith('.json'))) {
  const path = `graphs/${name}`;
  writeFileSync(path, writeGraph(readGraph(createFile(name, readFileSync(path)), registry)));
}
