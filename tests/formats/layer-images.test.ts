import { crc32, inflateSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sum } from '../../src/base/arrays';
import type { FileData } from '../../src/formats/file';
import type { Layers } from '../../src/geometry/layers/layers';
import { regionArea } from '../../src/geometry/plane/region';
import { evaluate, graphOf } from '../support/engine';

test('layer images are sound PNG files, white where the part is, and a part that is too large is refused', async () => {
  const run = (width: number) =>
    evaluate(
      graphOf({
        cone: ['solid.cone', {}],
        slice: ['region.slice', { layerHeight: 1 }, { mesh: 'cone.mesh' }],
        images: ['output.images', { pixel: 0.1, width, height: 300 }, { layers: 'slice.layers' }],
      }),
    );
  const { files, outputs } = await run(403);
  const [entries, { layers }] = [
    unzipSync((files[0] as FileData).bytes),
    outputs('slice').layers as Layers,
  ];
  expect(Object.keys(entries)).toHaveLength(layers.length + 1);

  const [image, chunks] = [Buffer.from(entries['00003.png']), new Map<string, Buffer>()];
  for (let at = 8; at < image.length; at += 12 + image.readUInt32BE(at)) {
    const body = image.subarray(at + 4, at + 8 + image.readUInt32BE(at));
    expect(image.readUInt32BE(at + 4 + body.length)).toBe(crc32(body));
    chunks.set(body.toString('latin1', 0, 4), body.subarray(4));
  }
  const bits = inflateSync(chunks.get('IDAT') ?? '');
  expect([chunks.get('IHDR')?.readUInt32BE(0), bits.length]).toEqual([403, 300 * 52]);
  expect(
    (0.01 * sum([...bits], (byte) => byte.toString(2).replaceAll('0', '').length)) /
      regionArea(layers[2].region),
  ).toBeCloseTo(1, 2);
  expect((await run(50)).errors.join()).toMatch(/screen only 5 × 30 mm/);
});
