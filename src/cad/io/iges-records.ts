// IGES counts columns and the lengths of its strings in bytes. Its reader trusts them, and where they are out it loses
// the file's unit and takes inches. So the records are put in order, and checked, before it sees them.
import { bytesOf, type FileContents, textOf } from '../../mesh/io/text.js';

export const DATA_WIDTH = 72;
const SECTIONS = { G: 'global', D: 'directory', P: 'parameter' };

/** The 80-column ASCII records of an IGES file, and undefined for any other file. */
export function igesRecords(file: FileContents): string | undefined {
  const text = textOf('cadImport', file);
  if (!/^(\s*[\r\n])?[^\r\n]{20,80}[SG][ 0]{6}1/.test(text.slice(0, 400))) return undefined;
  // A legacy code page is read byte by byte.
  const isLegacy = typeof file !== 'string' && text.includes('\ufffd');
  const source = isLegacy ? new TextDecoder('latin1').decode(bytesOf('cadImport', file)).replace(/^ï»¿/, '') : text;
  const lines = /[\r\n]/.test(source.trim()) ? source.split(/[\r\n]+/) : (source.match(/.{1,80}/g) ?? []);
  const records = lines.flatMap((line) => recordOf(line) ?? []);
  const section = (letter: string): string[] => records.filter((record) => record[DATA_WIDTH] === letter);

  const totals = section('T')[0]?.match(/^S *\d+G *\d+D *\d+P *(\d+)/);
  if (!totals) throw new SyntaxError('cadImport: the IGES file is cut off: it has no terminate record');
  if (records.slice(records.indexOf(section('T')[0])).some((record) => record[DATA_WIDTH] === 'D'))
    throw new SyntaxError('cadImport: a second IGES file follows the terminate record; import each by itself');
  for (const [letter, name] of Object.entries(SECTIONS)) {
    const found = section(letter);
    const expected = Number(letter === 'P' ? totals[1] : found.at(-1)?.slice(DATA_WIDTH + 1));
    if (found.length < expected)
      throw new SyntaxError(`cadImport: the IGES file is damaged: some of its ${name} records are missing`);
  }
  requireUnit(
    section('G')
      .map((record) => record.slice(0, DATA_WIDTH))
      .join(''),
  );
  return records.join('\n') + '\n';
}

function recordOf(line: string): string | undefined {
  const match = line.match(/^(.{72})([SGDPT][ \d]{6}\d)/s) ?? line.match(/^(.*)([SGDPT][ \d]{6}\d)\s*$/s);
  if (!match) return undefined;
  const [, data, label] = match;
  // A short record has characters that were several bytes each.
  const mask = (character: string): string =>
    '?'.repeat(data.length < DATA_WIDTH ? new TextEncoder().encode(character).length : character.length);
  return (
    data
      .replace(/[^ -~]/gu, mask)
      .padEnd(DATA_WIDTH)
      .slice(0, DATA_WIDTH) + label
  );
}

/** Throws unless the 14th global parameter is a unit flag, as it is if the strings before it have their stated lengths. */
function requireUnit(parameters: string): void {
  const delimiter = parameters.match(/^ *1H(.)/)?.[1] ?? ',';
  let rest = parameters;
  for (let skipped = 0; skipped < 13; skipped++) {
    const [prefix = '', length = 0] = rest.match(/^ *(\d+)H/) ?? [];
    rest = rest.slice(rest.indexOf(delimiter, prefix.length + Number(length)) + 1);
  }
  const flag = Number(rest.split(delimiter)[0]);
  if (!(Number.isInteger(flag) && flag <= 11))
    throw new SyntaxError(
      'cadImport: the unit of the IGES file cannot be read: a string in its global section has the wrong length',
    );
}
