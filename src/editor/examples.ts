import { registry } from '../../nodes';
import { baseName } from '../formats/file';
import { documentFromJson } from '../graph/graph-file';

const files = import.meta.glob('../../graphs/*.json', { eager: true, import: 'default' });

export const FIRST_EXAMPLE = 'print';

/** The graphs in graphs/, by name. */
export const EXAMPLES = new Map(
  Object.entries(files)
    .map(
      ([path, data]) =>
        [baseName(path).replace(/\.json$/, ''), documentFromJson(data, registry)] as const,
    )
    .toSorted(([a], [b]) => Number(b === FIRST_EXAMPLE) - Number(a === FIRST_EXAMPLE)),
);
