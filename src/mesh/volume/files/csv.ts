import { LINE_BREAK, textOf, unexpected, type FileContents } from '../../io/text.js';
import { decimalMarkOf, numberOf } from './csv-numbers.js';
import { fieldsOf, rowsAfter, type Row, type Sheet } from './csv-rows.js';
import { formatNumber, overflowsSingle, shortestSingle } from './numbers.js';
import { createVolume, pointCount, readCells, requireSound, type Volume } from '../volume.js';

const CALLER = 'volumeFromCSV';
const AXES = ['i', 'j', 'k'];
const COLUMNS = ['i', 'j', 'k', 'value'];

type ReadNumber = (row: Row, column: number) => number;

/** Writes the settings, then a row `i,j,k,value` for each data point. {@link volumeFromCSV} reads it without loss. */
export function volumeToCSV(volume: Readonly<Volume>): string {
  requireSound('volumeToCSV', volume);
  const { cells, data } = volume;
  const lines = [
    'shapekernel-volume,1',
    `cells,${cells.join()}`,
    `min,${Array.from(volume.min, formatNumber).join()}`,
    `max,${Array.from(volume.max, formatNumber).join()}`,
    `useCenter,${volume.useCenter ? 1 : 0}`,
    `threshold,${formatNumber(volume.threshold)}`,
    `type,${formatNumber(volume.type)}`,
    COLUMNS.join(),
  ];
  for (let k = 0, index = 0; k < cells[2]; k++) {
    for (let j = 0; j < cells[1]; j++)
      for (let i = 0; i < cells[0]; i++) lines.push(`${i},${j},${k},${formatNumber(shortestSingle(data[index++]))}`);
  }
  return `${lines.join('\n')}\n`;
}

/**
 * Makes a volume from what {@link volumeToCSV} wrote, also after a spreadsheet has saved it: with other delimiters,
 * decimal commas, quotes, empty rows, a title, or sorted rows. Throws a SyntaxError with the line of a fault.
 */
export function volumeFromCSV(contents: FileContents): Volume {
  const { sheet, first } = openSheet(textOf(CALLER, contents));
  const read = numberReader(sheet, first);
  const version = read(first, 1);
  if (version !== 1) throw new RangeError(`${CALLER}: this release reads version 1, not version ${version}`);
  const { settings, header } = readHead(sheet, first);

  const setting = (name: string, length: number): number[] => {
    const found = settings.filter(({ fields }) => fields[0] === name.toLowerCase());
    if (found.length !== 1) throw new SyntaxError(`${CALLER}: line ${header.line}: expected one "${name}" row above`);
    const [row] = found;
    if (row.fields.length > length + 1) throw unexpected(CALLER, row.line, 'no more fields', row.fields[length + 1]);
    return Array.from({ length }, (_, i) => read(row, i + 1));
  };
  const cells = readCells(new Uint32Array(3), CALLER, setting('cells', 3));
  const [useCenter] = setting('useCenter', 1);
  if (useCenter !== 0 && useCenter !== 1) throw new RangeError(`${CALLER}: useCenter must be 0 or 1`);
  if (sheet.lines.length - header.line < pointCount(cells)) throw cutOff(sheet, header, cells);
  const volume = createVolume(CALLER, {
    cells,
    min: setting('min', 3),
    max: setting('max', 3),
    useCenter: useCenter === 1,
    threshold: setting('threshold', 1)[0],
    type: setting('type', 1)[0],
  });
  readPoints(volume, sheet, header, read);
  return volume;
}

/** Finds the row that names the format, which also shows the delimiter. All is put in lower case. */
function openSheet(text: string): { sheet: Sheet; first: Row } {
  if (text.trim() === '') throw new SyntaxError(`${CALLER}: the file is empty`);
  const lines = text.toLowerCase().split(LINE_BREAK);
  const marker = /shapekernel-volume["' ]*([,;\t|])[" ]*\d/;
  const start = lines.findIndex((line) => marker.test(line));
  if (start < 0) throw new SyntaxError(`${CALLER}: no line starts with "shapekernel-volume" and a version`);
  const delimiter = marker.exec(lines[start])?.[1] ?? ',';
  const first = { line: start + 1, lastLine: start + 1, fields: fieldsOf(lines[start], delimiter) };
  return { sheet: { lines, delimiter }, first };
}

/** Finds the row of column names, and the rows above it. The values may go by any name if there is no other column. */
function readHead(sheet: Sheet, first: Row): { settings: Row[]; header: Row } {
  const settings: Row[] = [];
  for (const row of rowsAfter(sheet, first.line)) {
    const others = row.fields.filter((name) => !AXES.includes(name));
    if (AXES.every((name) => row.fields.includes(name)) && (others.length === 1 || others.includes('value'))) {
      const fields = row.fields.map((name) => (others.length === 1 && name === others[0] ? 'value' : name));
      return { settings, header: { ...row, fields } };
    }
    settings.push(row);
  }
  const line = settings.at(-1)?.line ?? first.line;
  throw new SyntaxError(
    `${CALLER}: line ${line}: the file ends, and no line has the column names ${COLUMNS.join(', ')}`,
  );
}

function cutOff(sheet: Sheet, header: Row, cells: Uint32Array): SyntaxError {
  let { line } = header,
    count = 0;
  for ({ line } of rowsAfter(sheet, header.lastLine)) count++;
  return new SyntaxError(`${CALLER}: line ${line}: the file ends after ${count} of ${pointCount(cells)} values`);
}

function numberReader(sheet: Sheet, first: Row): ReadNumber {
  const shown = decimalMarkOf(rowsAfter(sheet, first.line - 1));
  const mark = shown ?? (sheet.delimiter === ';' ? ',' : '.');
  return ({ line, fields }, column) => {
    const field = fields[column];
    const value = numberOf(field ?? '', mark);
    if (value === undefined) throw unexpected(CALLER, line, `a number such as 1${mark}5`, field);
    if (!shown && field.includes(mark === '.' ? ',' : '.'))
      throw new SyntaxError(
        `${CALLER}: line ${line}: "${field}" is ambiguous; save with no thousands separator, or more decimals`,
      );
    return value;
  };
}

function readPoints({ cells, data }: Volume, sheet: Sheet, header: Row, read: ReadNumber): void {
  const columns = COLUMNS.map((name) => header.fields.indexOf(name));
  const isRead = new Uint8Array(data.length);
  for (const row of rowsAfter(sheet, header.lastLine)) {
    const { line, fields } = row;
    if (fields.length > header.fields.length)
      throw unexpected(CALLER, line, 'no more fields', fields[header.fields.length]);
    let index = 0;
    for (let axis = 2; axis >= 0; axis--) {
      const place = read(row, columns[axis]);
      if (place >>> 0 !== place || place >= cells[axis])
        throw unexpected(CALLER, line, `${COLUMNS[axis]} from 0 to ${cells[axis] - 1}`, fields[columns[axis]]);
      index = index * cells[axis] + place;
    }
    if (isRead[index]++) throw new SyntaxError(`${CALLER}: line ${line}: this data point already has a value`);
    const value = read(row, columns[3]);
    if (overflowsSingle(value)) throw unexpected(CALLER, line, 'a single-precision number', fields[columns[3]]);
    data[index] = value;
  }
  if (isRead.includes(0)) throw cutOff(sheet, header, cells);
}
