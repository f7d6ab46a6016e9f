// Numbers and lists as people read and type them. None of this follows the machine's locale.

/** Rounds to `digits` decimals, or to three significant digits where that would hide the value. */
export function formatNumber(value: number, digits = 2): string {
  const rounded = Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(digits);
  const [whole, fraction] = String(Number(rounded)).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return fraction === undefined ? grouped : `${grouped}.${fraction}`;
}

export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count, 0)} ${count === 1 ? singular : plural}`;
}

export function formatSize(size: readonly number[]): string {
  return `${size.map((length) => formatNumber(length, 1)).join(' × ')} mm`;
}

export function formatPoint(point: readonly number[]): string {
  return `(${point.map((part) => formatNumber(part, 1)).join('; ')})`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1e3) return formatCount(bytes, 'byte');
  return bytes < 1e6 ? `${formatNumber(bytes / 1e3, 1)} kB` : `${formatNumber(bytes / 1e6, 1)} MB`;
}

export function formatList(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Quotes text from a user's file so that it stays short and on one line. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Turns a port key such as `layerHeight` into its label, "Layer Height". */
export function labelOf(key: string): string {
  const spaced = key.replace(/([a-z])([A-Z0-9])/g, '$1 $2');
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/** A plain decimal: `Number` would also take hexadecimal, and an empty text as zero. */
export function parseDecimal(text: string): number | undefined {
  const isDecimal = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text);
  return isDecimal && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Text from a user as part of one line of a file: whatever any program takes for a line's end is a space. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}
