import { isRecord, isTypedArray, mapValues, type TypedArray } from '../base/plain-data';

/** Smaller arrays are cheaper to copy than to share, and shared memory is slow to be collected. */
const BIG_BYTES = 1 << 18;

/** Browsers have shared memory only on pages with cross-origin isolation. */
export const CAN_SHARE = typeof SharedArrayBuffer === 'function';

function toSharedMemory(array: TypedArray): TypedArray {
  const buffer = new SharedArrayBuffer(array.byteLength);
  new Uint8Array(buffer).set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  return Reflect.construct(array.constructor, [buffer]);
}

function replaceBigArrays(data: unknown, replace: (array: TypedArray) => TypedArray): unknown {
  if (isTypedArray(data)) {
    return data.byteLength >= BIG_BYTES && data.buffer instanceof ArrayBuffer
      ? replace(data)
      : data;
  }
  if (Array.isArray(data)) return data.map((item) => replaceBigArrays(item, replace));
  return isRecord(data) ? mapValues(data, (item) => replaceBigArrays(item, replace)) : data;
}

/**
 * Readies a result to leave its worker. Big arrays move to shared memory, after which no thread ever
 * copies them; without shared memory they are transferred, unless the worker still needs them.
 */
export function packResult(result: unknown, mayTransfer: boolean) {
  const transfer = new Set<ArrayBuffer>();
  const packed = replaceBigArrays(result, (array) => {
    if (CAN_SHARE) return toSharedMemory(array);
    if (mayTransfer) transfer.add(array.buffer as ArrayBuffer);
    return array;
  });
  return { packed, transfer: [...transfer] };
}
