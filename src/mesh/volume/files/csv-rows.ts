// Rows and fields as spreadsheets save them.

export interface Row {
  /** Counted from 1. */
  line: number;
  /** A later line if a quoted field has line breaks. */
  lastLine: number;
  /** Trimmed and unquoted, each in the place of its column. Empty ones at the end are left out. */
  fields: string[];
}

/** The lines of a file, and the character between its fields. */
export interface Sheet {
  lines: string[];
  delimiter: string;
}

/** Gives the rows after line number `after`, but those that are empty. One is made at a time. */
export function* rowsAfter(sheet: Sheet, after: number): Generator<Row> {
  for (let line = after + 1; line <= sheet.lines.length; line++) {
    const row = rowAt(sheet, line);
    if (row.fields.length > 0) yield row;
    line = row.lastLine;
  }
}

/** The row that starts on `line`. A comment ends with its line, whatever quotes it has. */
export function rowAt({ lines, delimiter }: Sheet, line: number): Row {
  const text = lines[line - 1];
  const row = { line, lastLine: line, fields: text.split(delimiter) };
  if (text.includes('"')) joinQuoted(row, lines, delimiter, text[0] !== '#');
  const { fields } = row;
  for (let i = 0; i < fields.length; i++) fields[i] = fields[i].trim();
  while (fields.at(-1) === '') fields.pop();
  return row;
}

/** Only a quote at the start of a field opens one, as in RFC 4180. Elsewhere it is an inch sign. */
function joinQuoted(row: Row, lines: string[], delimiter: string, maySpan: boolean): void {
  const pieces = row.fields;
  row.fields = [];
  for (let next = 0, closingLine = 0; next < pieces.length;) {
    let field = pieces[next++];
    if (field.trimStart()[0] === '"') {
      for (let isOpen = hasOddQuotes(field); isOpen;) {
        if (next === pieces.length) {
          if (row.lastLine >= closingLine) closingLine = maySpan ? nextOddLine(lines, row.lastLine) : 0;
          if (closingLine === 0) break;
          for (const piece of lines[row.lastLine++].split(delimiter)) pieces.push(piece);
          field += ' ';
        } else field += delimiter;
        isOpen = !hasOddQuotes(pieces[next]);
        field += pieces[next++];
      }
      field = field.replaceAll('"', '');
    }
    row.fields.push(field);
  }
}

/** The first line after `line` that could close a quote, or 0 if there is none. */
function nextOddLine(lines: string[], line: number): number {
  for (let next = line; next < lines.length; next++) if (hasOddQuotes(lines[next])) return next + 1;
  return 0;
}

function hasOddQuotes(text: string): boolean {
  return text.includes('"') && text.split('"').length % 2 === 0;
}

/** The row from its first field that is not empty, for rows that have no columns to keep to. */
export function withoutIndent(row: Row): Row {
  return { ...row, fields: row.fields.slice(row.fields.findIndex(Boolean)) };
}

/** Whether the first field that is not empty starts with `#`. */
export function looksLikeComment({ fields }: Row): boolean {
  return fields.find(Boolean)?.[0] === '#';
}
