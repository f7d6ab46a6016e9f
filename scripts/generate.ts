import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { registry } from '../nodes';
import { createFile } from '../src/formats/file';
import { writeGraph } from '../src/graph/graph-file';
import { readGraph } from '../src/sharing/open';
import { generatedFiles } from './generated-files';

for (const [path, bytes] of generatedFiles()) writeFileSync(path, bytes);

// The examples and the shipped clusters are kept as the editor would save them, at the nodes' current versions.
const paths = ['graphs', 'nodes/cluster'].flatMap((folder) =>
  readdirSync(folder).map((name) => `${folder}/${name}`),
);
for (const path of paths.filter((file) => file.endsWith('.json'))) {
  writeFileSync(path, writeGraph(readGraph(createFile(path, readFileSync(path)), registry)));
}
