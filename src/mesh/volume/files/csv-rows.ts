// Rows and fields as spreadsheets save them.

export interface Row {
  /** Counted from 1. */
  line: number;
  /** A later line if a quoted field has line breaks. */
  lastLine: number;
  /** Trimmed and unquoted, without empty ones at either end. */
  fields: string[];
}

/** The lines of a file, and the character between its fields. */
export interface Sheet {
  lines: string[];
  delimiter: string;
}

/** Gives the rows after line number `after`, but those that are empty or comments. One is made at a time. */
export function* rowsAfter({ lines, delimiter }: Sheet, after: number): Generator<Row> {
  for (let line = after + 1; line <= lines.length; line++) {
    const lastLine = opensField(lines[line - 1], delimiter) ? closingLine(lines, line) : line;
    const text = lastLine === line ? lines[line - 1] : lines.slice(line - 1, lastLine).join(' ');
    const fields = fieldsOf(text, delimiter);
    if (fields.length > 0 && fields[0][0] !== '#') yield { line, lastLine, fields };
    line = lastLine;
  }
}

/** The line that closes the quote opened on `line`, or that line itself if none does. */
function closingLine(lines: string[], line: number): number {
  for (let next = line; next < lines.length; next++) if (hasOddQuotes(lines[next])) return next + 1;
  return line;
}

/** Whether a line ends within a quoted field. A lone quote in the middle of a field is an inch sign. */
function opensField(line: string, delimiter: string): boolean {
  if (!hasOddQuotes(line) || line[0] === '#') return false;
  const plain = line.replaceAll('""', '');
  const before = plain.slice(0, plain.lastIndexOf('"')).replace(/ $/, '');
  return before === '' || before.endsWith(delimiter);
}

function hasOddQuotes(line: string): boolean {
  return line.includes('"') && line.split('"').length % 2 === 0;
}

/** The `fields` of a {@link Row}. */
export function fieldsOf(line: string, delimiter: string): string[] {
  const fields = line.includes('"') ? splitOutsideQuotes(line, delimiter) : line.split(delimiter);
  for (let i = 0; i < fields.length; i++) fields[i] = fields[i].trim();
  while (fields.at(-1) === '') fields.pop();
  return fields[0] === '' ? fields.slice(fields.findIndex(Boolean)) : fields;
}

function splitOutsideQuotes(line: string, delimiter: string): string[] {
  const fields = [''];
  line.split('"').forEach((part, i) => {
    const pieces = i % 2 ? [part] : part.split(delimiter);
    fields[fields.length - 1] += pieces[0];
    for (let piece = 1; piece < pieces.length; piece++) fields.push(pieces[piece]);
  });
  return fields;
}
