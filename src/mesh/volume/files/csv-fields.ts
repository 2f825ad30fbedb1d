// Fields and numbers as spreadsheets save them.
import { parseDecimal } from '../../io/text.js';

/** Splits a line at `delimiter` outside quotes. Fields are trimmed and unquoted, and empty ones at the ends dropped. */
export function fieldsOf(line: string, delimiter: string): string[] {
  const fields = [''];
  line.split('"').forEach((part, i) => {
    const pieces = i % 2 ? [part] : part.split(delimiter);
    fields[fields.length - 1] += pieces[0];
    for (let piece = 1; piece < pieces.length; piece++) fields.push(pieces[piece]);
  });
  const trimmed = fields.map((field) => field.trim());
  while (trimmed.at(-1) === '') trimmed.pop();
  return trimmed.slice(Math.max(trimmed.findIndex(Boolean), 0));
}

const GROUPED = { '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

/** A decimal point or a decimal comma. */
export type DecimalMark = keyof typeof GROUPED;

/** Reads a number that has this decimal mark, and perhaps groups of thousands. */
export function numberOf(field: string, mark: DecimalMark): number | undefined {
  if (/^(nan|-?infinity)$/i.test(field)) return Number(field.replace(/infinity/i, 'Infinity'));
  const other = mark === '.' ? ',' : '.';
  let text = field.replace('\u2212', '-').replace(/(\d)[\s'’](?=\d{3}(?!\d))/g, '$1');
  if (GROUPED[mark].test(text)) text = text.replaceAll(other, '');
  const value = text.includes(other) ? NaN : parseDecimal(text);
  return Number.isNaN(value) ? undefined : value;
}

/** The decimal mark shown by the first field that can be read in only one way. */
export function decimalMarkOf(rows: readonly { fields: string[] }[]): DecimalMark | undefined {
  for (const { fields } of rows) {
    for (const field of fields) {
      if (!/[.,]/.test(field)) continue;
      const takesPoint = numberOf(field, '.') !== undefined;
      if (takesPoint !== (numberOf(field, ',') !== undefined)) return takesPoint ? '.' : ',';
    }
  }
  return undefined;
}
