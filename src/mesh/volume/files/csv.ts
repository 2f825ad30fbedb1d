import { LINE_BREAK, textOf, unexpected, type FileContents } from '../../io/text.js';
import { decimalMarkOf, fieldsOf, numberOf } from './csv-fields.js';
import { formatNumber, formatValue, overflowsSingle } from './numbers.js';
import { createVolume, pointCount, readCells, requireSound, type Volume } from '../volume.js';

const CALLER = 'volumeFromCSV';
const COLUMNS = ['i', 'j', 'k', 'value'];

interface Row {
  line: number;
  fields: string[];
}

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
      for (let i = 0; i < cells[0]; i++) lines.push(`${i},${j},${k},${formatValue(data[index++])}`);
  }
  return `${lines.join('\n')}\n`;
}

/**
 * Makes a volume from what {@link volumeToCSV} wrote, also after a spreadsheet has saved it: with other delimiters,
 * decimal commas, quotes, empty rows, a title, or sorted rows. Throws a SyntaxError with the line of a fault.
 */
export function volumeFromCSV(contents: FileContents): Volume {
  const { rows, delimiter } = splitRows(textOf(CALLER, contents));
  const read = numberReader(rows, delimiter);
  const version = read(rows[0], 1);
  if (version !== 1) throw new RangeError(`${CALLER}: this release reads version 1, not version ${version}`);
  const header = rows.findIndex(({ fields }) => COLUMNS.every((name) => fields.includes(name)));
  if (header < 0) throw new SyntaxError(`${CALLER}: no line has the column names ${COLUMNS.join(', ')}`);

  const setting = (name: string, length: number): number[] => {
    const found = rows.slice(1, header).filter(({ fields }) => fields[0] === name.toLowerCase());
    if (found.length !== 1)
      throw new SyntaxError(`${CALLER}: line ${rows[header].line}: expected one "${name}" row above`);
    const [row] = found;
    if (row.fields.length > length + 1) throw unexpected(CALLER, row.line, 'no more fields', row.fields[length + 1]);
    return Array.from({ length }, (_, i) => read(row, i + 1));
  };
  const cells = readCells(new Uint32Array(3), CALLER, setting('cells', 3));
  const [useCenter] = setting('useCenter', 1);
  if (useCenter !== 0 && useCenter !== 1) throw new RangeError(`${CALLER}: useCenter must be 0 or 1`);
  const points = rows.slice(header + 1);
  if (points.length < pointCount(cells)) {
    const { line } = rows[rows.length - 1];
    throw new SyntaxError(
      `${CALLER}: line ${line}: the file ends after ${points.length} of ${pointCount(cells)} values`,
    );
  }
  const volume = createVolume(CALLER, {
    cells,
    min: setting('min', 3),
    max: setting('max', 3),
    useCenter: useCenter === 1,
    threshold: setting('threshold', 1)[0],
    type: setting('type', 1)[0],
  });
  readPoints(volume, rows[header], points, read);
  return volume;
}

/** The rows that are not empty or comments, in lower case, from the one that names the format. */
function splitRows(text: string): { rows: Row[]; delimiter: string } {
  const lines = text.toLowerCase().split(LINE_BREAK);
  const marker = /shapekernel-volume["' ]*([,;\t|])[" ]*\d/;
  const start = lines.findIndex((line) => marker.test(line));
  if (start < 0) throw new SyntaxError(`${CALLER}: no line starts with "shapekernel-volume" and a version`);
  const delimiter = marker.exec(lines[start])?.[1] ?? ',';
  const rows = lines.slice(start).map((line, i) => ({ line: start + i + 1, fields: fieldsOf(line, delimiter) }));
  return { rows: rows.filter(({ fields }, i) => i === 0 || (fields.length > 0 && fields[0][0] !== '#')), delimiter };
}

function numberReader(rows: Row[], delimiter: string): ReadNumber {
  const shown = decimalMarkOf(rows);
  const mark = shown ?? (delimiter === ';' ? ',' : '.');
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

function readPoints({ cells, data }: Volume, header: Row, rows: Row[], read: ReadNumber): void {
  const columns = COLUMNS.map((name) => header.fields.indexOf(name));
  const isRead = new Uint8Array(data.length);
  for (const row of rows) {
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
}
