/** Items sorted into numbered buckets: bucket `b` holds `items[starts[b]]` up to `items[starts[b + 1]]`. */
export interface Buckets {
  readonly starts: Uint32Array;
  readonly items: Uint32Array;
}

/**
 * A counting sort. `distribute` is called twice, to count and then to fill, and must put the same
 * items both times. An item may go into any number of buckets.
 */
export function sortIntoBuckets(
  bucketCount: number,
  distribute: (put: (bucket: number, item: number) => void) => void,
): Buckets {
  const starts = new Uint32Array(bucketCount + 1);
  let items = new Uint32Array(0);
  let cursors: Uint32Array | undefined = undefined;
  // One callback serves both passes, so that the compiler can inline it into the caller's loop.
  const put = (bucket: number, item: number): void => {
    if (cursors) items[cursors[bucket]++] = item;
    else starts[bucket + 1]++;
  };

  distribute(put);
  for (let bucket = 0; bucket < bucketCount; bucket++) starts[bucket + 1] += starts[bucket];

  items = new Uint32Array(starts[bucketCount]);
  cursors = starts.slice();
  distribute(put);
  return { starts, items };
}

export function bucketItems({ starts, items }: Buckets, bucket: number): Uint32Array {
  return items.subarray(starts[bucket], starts[bucket + 1]);
}
