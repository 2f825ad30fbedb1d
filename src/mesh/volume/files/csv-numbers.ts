// Numbers as spreadsheets save them.
import { parseDecimal } from '../../io/text.js';

const GROUPED = { '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

/** A decimal point or a decimal comma. */
export type DecimalMark = keyof typeof GROUPED;

/** Reads a number that has this decimal mark, and perhaps groups of thousands. */
export function numberOf(field: string, mark: DecimalMark): number | undefined {
  const other = mark === '.' ? ',' : '.';
  const plain = field.includes(other) ? NaN : parseDecimal(field);
  if (!Number.isNaN(plain)) return plain;
  if (/^[+-]?nan$/i.test(field)) return NaN;
  if (/^[+\u2212-]?(inf|infinity|∞)$/i.test(field)) return /^[\u2212-]/.test(field) ? -Infinity : Infinity;
  let text = field.replace('\u2212', '-').replace(/(\d)[\s'’](?=\d{3}(?!\d))/g, '$1');
  if (GROUPED[mark].test(text)) text = text.replaceAll(other, '');
  const value = text.includes(other) ? NaN : parseDecimal(text);
  return Number.isNaN(value) ? undefined : value;
}

/** The decimal mark shown by the first field that can be read in only one way. */
export function decimalMarkOf(fields: Iterable<string>): DecimalMark | undefined {
  for (const field of fields) {
    if (!/[.,]/.test(field)) continue;
    const takesPoint = numberOf(field, '.') !== undefined;
    if (takesPoint !== (numberOf(field, ',') !== undefined)) return takesPoint ? '.' : ',';
  }
  return undefined;
}
