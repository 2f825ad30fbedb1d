import { joinLines } from '../../io/lines.js';
import { LINE_BREAK, textOf, unexpected, type FileContents } from '../../io/text.js';
import { decimalMarkOf, numberOf } from './csv-numbers.js';
import { looksLikeComment, rowAt, rowsAfter, withoutIndent, type Row, type Sheet } from './csv-rows.js';
import { formatNumber, overflowsSingle, shortestSingle } from './numbers.js';
import { createVolume, pointCount, readCells, requireSound, type Volume } from '../volume.js';

const CALLER = 'volumeFromCSV';
const AXES = ['i', 'j', 'k'];
const COLUMNS = ['i', 'j', 'k', 'value'];
const SETTINGS = ['cells', 'min', 'max', 'usecenter', 'threshold', 'type'];

/** The data rows of a sheet, and where in them the `COLUMNS` are. */
interface Table {
  sheet: Sheet;
  header: Row;
  columns: number[];
}

type ReadNumber = (row: Row, column: number) => number;

/** Writes the settings, then a row `i,j,k,value` for each data point. {@link volumeFromCSV} reads it without loss. */
export function volumeToCSV(volume: Readonly<Volume>): string {
  requireSound('volumeToCSV', volume);
  const { cells, data } = volume;
  const head = [
    'shapekernel-volume,1',
    `cells,${cells.join()}`,
    `min,${Array.from(volume.min, formatNumber).join()}`,
    `max,${Array.from(volume.max, formatNumber).join()}`,
    `useCenter,${volume.useCenter ? 1 : 0}`,
    `threshold,${formatNumber(volume.threshold)}`,
    `type,${formatNumber(volume.type)}`,
    COLUMNS.join(),
  ];
  return joinLines('volumeToCSV', 'the volume', `${head.join('\n')}\n`, pointCount(cells), (index) => {
    const row = Math.floor(index / cells[0]);
    const value = formatNumber(shortestSingle(data[index]));
    return `${index % cells[0]},${row % cells[1]},${Math.floor(row / cells[1])},${value}`;
  });
}

/**
 * Makes a volume from what {@link volumeToCSV} wrote, also after a spreadsheet has saved it: with other delimiters,
 * decimal commas, quotes, empty rows, a title, or sorted rows. Throws a SyntaxError with the line of a fault.
 */
export function volumeFromCSV(contents: FileContents): Volume {
  const { sheet, first } = openSheet(textOf(CALLER, contents));
  const version = numberReader(sheet, first.fields.slice(1, 2))(first, 1);
  if (version !== 1) throw new RangeError(`${CALLER}: this release reads version 1, not version ${version}`);
  const { settings, header } = readHead(sheet, first);
  const table = { sheet, header, columns: COLUMNS.map((name) => columnOf(header, name)) };
  const read = numberReader(sheet, fieldsRead([first, ...settings], table));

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
  if (sheet.lines.length - header.line < pointCount(cells)) throw cutOff(table, cells);
  const volume = createVolume(CALLER, {
    cells,
    min: setting('min', 3),
    max: setting('max', 3),
    useCenter: useCenter === 1,
    threshold: setting('threshold', 1)[0],
    type: setting('type', 1)[0],
  });
  readPoints(volume, table, read);
  return volume;
}

/** Finds the row that names the format, which also shows the delimiter. All is put in lower case. */
function openSheet(text: string): { sheet: Sheet; first: Row } {
  if (text.trim() === '') throw new SyntaxError(`${CALLER}: the file is empty`);
  const lines = text.toLowerCase().split(LINE_BREAK);
  const marker = /shapekernel-volume["' ]*([,;\t|])[" ]*\d/;
  const start = lines.findIndex((line) => marker.test(line));
  if (start < 0) throw new SyntaxError(`${CALLER}: no line starts with "shapekernel-volume" and a version`);
  const sheet = { lines, delimiter: marker.exec(lines[start])?.[1] ?? ',' };
  return { sheet, first: withoutIndent(rowAt(sheet, start + 1)) };
}

/** Finds the row of column names, and the settings above it. */
function readHead(sheet: Sheet, first: Row): { settings: Row[]; header: Row } {
  const settings: Row[] = [];
  let { line } = first,
    commented: Row | undefined;
  for (const row of rowsAfter(sheet, first.lastLine)) {
    const header = asHeader(row),
      setting = withoutIndent(row);
    if (header && !looksLikeComment(row)) return { settings, header };
    // A first column may be called "#", so this row serves if no other does.
    commented ??= header;
    if (SETTINGS.includes(setting.fields[0])) settings.push(setting);
    line = row.line;
  }
  const header = commented;
  if (header) return { settings: settings.filter((row) => row.line < header.line), header };
  throw new SyntaxError(
    `${CALLER}: line ${line}: the file ends, and no line has the column names ${COLUMNS.join(', ')}`,
  );
}

/** The row if it names the columns. The values may go by any name if there is no other named column. */
function asHeader(row: Row): Row | undefined {
  if (!AXES.every((name) => row.fields.includes(name))) return undefined;
  if (row.fields.includes('value')) return row;
  const others = row.fields.filter((name) => name !== '' && !AXES.includes(name));
  if (others.length !== 1) return undefined;
  return { ...row, fields: row.fields.map((name) => (name === others[0] ? 'value' : name)) };
}

function columnOf({ line, fields }: Row, name: string): number {
  if (fields.indexOf(name) !== fields.lastIndexOf(name))
    throw new SyntaxError(`${CALLER}: line ${line}: two columns are called "${name}"`);
  return fields.indexOf(name);
}

/** The rows below the header, but for comments. One that starts with `#` is data if it has its three indices. */
function* dataRows({ sheet, header, columns }: Table): Generator<Row> {
  const hasIndices = ({ fields }: Row): boolean =>
    AXES.every((_, axis) => /^\d+([.,]0+)?$/.test(fields[columns[axis]] ?? ''));
  for (const row of rowsAfter(sheet, header.lastLine)) if (!looksLikeComment(row) || hasIndices(row)) yield row;
}

/** The fields that become numbers. No others have a say in the decimal mark. */
function* fieldsRead(settings: Row[], table: Table): Generator<string> {
  for (const { fields } of settings) yield* fields.slice(1);
  for (const { fields } of dataRows(table)) for (const column of table.columns) yield fields[column] ?? '';
}

function cutOff(table: Table, cells: Uint32Array): SyntaxError {
  let { line } = table.header,
    count = 0;
  for ({ line } of dataRows(table)) count++;
  return new SyntaxError(`${CALLER}: line ${line}: the file ends after ${count} of ${pointCount(cells)} values`);
}

function numberReader(sheet: Sheet, samples: Iterable<string>): ReadNumber {
  const shown = decimalMarkOf(samples);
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

function readPoints({ cells, data }: Volume, table: Table, read: ReadNumber): void {
  const { header, columns } = table;
  const isRead = new Uint8Array(data.length);
  const indexOf = (row: Row): number => {
    let index = 0;
    for (let axis = 2; axis >= 0; axis--) {
      const place = read(row, columns[axis]);
      if (place >>> 0 !== place || place >= cells[axis])
        throw unexpected(CALLER, row.line, `${AXES[axis]} from 0 to ${cells[axis] - 1}`, row.fields[columns[axis]]);
      index = index * cells[axis] + place;
    }
    return index;
  };
  const readPoint = (row: Row): void => {
    const { line, fields } = row;
    if (fields.length > header.fields.length)
      throw unexpected(CALLER, line, 'no more fields', fields[header.fields.length]);
    const index = indexOf(row);
    if (isRead[index]++) throw new SyntaxError(`${CALLER}: line ${line}: this data point already has a value`);
    const value = read(row, columns[3]);
    if (overflowsSingle(value)) throw unexpected(CALLER, line, 'a single-precision number', fields[columns[3]]);
    data[index] = value;
  };
  // A row that starts with "#" was commented out if another has taken its place.
  const marked: Row[] = [];
  for (const row of dataRows(table)) {
    if (looksLikeComment(row)) marked.push(row);
    else readPoint(row);
  }
  if (isRead.includes(0)) marked.filter((row) => !isRead[indexOf(row)]).forEach(readPoint);
  if (isRead.includes(0)) throw cutOff(table, cells);
}
