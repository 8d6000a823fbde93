/** The zero of each script whose digits keyboards give. The other nine follow it. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040];

/** Typed text with ASCII for its digits and full-width characters, and without direction marks or space around it. */
export function plainDigits(typed: string): string {
  return typed
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/\p{Nd}/gu, (digit) => {
      const zero = ZEROS.find((code) => digit.charCodeAt(0) - code >= 0 && digit.charCodeAt(0) - code < 10);
      return zero ? String(digit.charCodeAt(0) - zero) : digit;
    });
}
