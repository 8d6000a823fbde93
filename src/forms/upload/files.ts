import { toText } from '../../core/text';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** Whether a file fits an `accept` list such as `image/*, .pdf`. The picker only suggests it, and a drop ignores it. */
export function isAccepted({ name, type }: File, accept = ''): boolean {
  const patterns = accept.toLowerCase().match(/[^\s,]+/g);
  const fits = (pattern: string): boolean =>
    pattern.startsWith('.')
      ? name.toLowerCase().endsWith(pattern)
      : pattern === '*/*' ||
        pattern === type ||
        (pattern.endsWith('/*') && type.startsWith(pattern.slice(0, -1)));
  return !patterns || patterns.some(fits);
}

/** Bytes, from a number or a text such as `2 MB`. A kilobyte is 1,024 bytes. */
export function parseSize(size: unknown): number | undefined {
  if (typeof size === 'number' && size >= 0) return size;
  const [, count, unit = ''] = /^(\d+(?:\.\d+)?)\s*([kmg]?)(?:i?b)?$/i.exec(toText(size).trim()) ?? [];
  return count ? Number(count) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0) : undefined;
}

export function formatSize(bytes: number, locale: string): string {
  const power = Math.max(0, Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length - 1));
  const options = {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: 1,
  } as const;
  return new Intl.NumberFormat(locale, options).format(bytes / 1024 ** power);
}
