// Layers as black and white PNG files, for a resin printer. White is cured.

import { gzipSync, zipSync, zlibSync } from 'fflate';
import { concatenate } from '../base/arrays';
import { ringsOf, type Region } from '../geometry/plane/region';
import { encodeText } from './text';

/** Its pixels are square. `center` is the point of the layers that is in the middle of each image. */
export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly pixel: number;
  readonly center: readonly number[];
}

/** A bit for each pixel whose center is in the region, in rows from the back to the front. Each row begins with a byte of 0, as in a PNG. */
function rasterize(region: Region, { width, height, pixel, center }: Screen): Uint8Array {
  const crossings: number[][] = [];
  for (const ring of ringsOf(region)) {
    const placeOf = (at: number) => [
      (ring[at] - center[0]) / pixel + width / 2 - 0.5,
      (center[1] - ring[at + 1]) / pixel + height / 2 - 0.5,
    ];
    for (let at = 0; at < ring.length; at += 2) {
      const [[fromX, fromY], [toX, toY]] = [placeOf(at), placeOf((at + 2) % ring.length)];
      for (
        let row = Math.max(Math.ceil(Math.min(fromY, toY)), 0);
        row < Math.min(Math.max(fromY, toY), height);
        row++
      )
        (crossings[row] ??= []).push(fromX + ((row - fromY) * (toX - fromX)) / (toY - fromY));
    }
  }
  const stride = 1 + Math.ceil(width / 8);
  const bits = new Uint8Array(stride * height);
  crossings.forEach((unsorted, row) => {
    const places = Float64Array.from(unsorted).toSorted();
    for (let at = 0; at < places.length; at += 2)
      for (
        let column = Math.max(Math.ceil(places[at]), 0);
        column < Math.min(places[at + 1], width);
        column++
      )
        bits[row * stride + 1 + (column >> 3)] |= 128 >> (column & 7);
  });
  return bits;
}

function words(...values: number[]): Uint8Array {
  return Uint8Array.from(
    values.flatMap((value) => [value >>> 24, value >>> 16, value >>> 8, value]),
  );
}

/** A gzip stream ends with the very checksum that a chunk needs, and then its length. */
function chunk(type: string, ...parts: Uint8Array[]): Uint8Array[] {
  const body = concatenate(Uint8Array, [encodeText(type), ...parts]);
  return [words(body.length - 4), body, gzipSync(body, { level: 0 }).slice(-8, -4).toReversed()];
}

export function writeLayerImage(region: Region, screen: Screen): Uint8Array {
  const perMeter = Math.round(1000 / screen.pixel);
  return concatenate(Uint8Array, [
    words(0x89504e47, 0x0d0a1a0a),
    ...chunk('IHDR', words(screen.width, screen.height), Uint8Array.of(1, 0, 0, 0, 0)),
    ...chunk('pHYs', words(perMeter, perMeter), Uint8Array.of(1)),
    ...chunk('IDAT', zlibSync(rasterize(region, screen), { level: 3 })),
    ...chunk('IEND'),
  ]);
}

/** With a table of their heights. The date is fixed, so that the same layers give the same bytes. */
export function zipLayerImages(
  images: readonly Uint8Array[],
  levels: readonly { z: number; height: number }[],
): Uint8Array {
  const names = images.map((_, layer) => `${String(layer + 1).padStart(5, '0')}.png`);
  const table = [
    'image,top,height',
    ...levels.map(({ z, height }, layer) => `${names[layer]},${z},${height}`),
    '',
  ].join('\n');
  return zipSync(
    {
      ...Object.fromEntries(names.map((name, layer) => [name, images[layer]])),
      'layers.csv': encodeText(table),
    },
    { level: 0, mtime: '2000-01-01T00:00' },
  );
}
