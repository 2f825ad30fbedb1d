// Compares the geometry that an IGES file lists with what the transfer report says was made of it.
import { DATA_WIDTH } from './iges-records.js';
import type { TransferReport } from './transfer-report.js';

const FIELD_WIDTH = 8;
const PARAMETER_WIDTH = 64;

const COPIOUS_DATA = 106;
const PLANE = 108;
const LINE = 110;
const SUBFIGURE = 308;
const GROUP = 402;
const EXTERNAL_REFERENCE = 416;
/** Trimmed surfaces, solids, faces and shells, which are geometry wherever they stand. */
const BODIES = [143, 144, 186, 510, 514];
/** Single, rectangular, circular and solid instances. */
const INSTANCES = [408, 412, 414, 430];
/** Points, directions, matrices, flashes, connectors and finite elements. */
const NO_SHAPE = [116, 123, 124, 125, 132, 134, 136, 138, 146, 148];
const GROUP_FORMS = [1, 7, 14, 15];
const PATH_FORMS = [11, 12, 13, 63];

interface Entry {
  /** The number of its first directory record, by which others point to it. */
  id: number;
  type: number;
  form: number;
  /** Whether it exists only as a piece of another entity. */
  isDependent: boolean;
  /** Whether it is flagged as an annotation, or as an aid to construction. */
  isAside: boolean;
  parameters: string;
}

/** Names each piece of geometry in the `records` of a file that the transfer made nothing of. */
export function igesOmissions(records: string, report: TransferReport): string[] {
  const entries = parseDirectory(records);
  const membersOf = (entry: Entry): Entry[] => pointersOf(entry).flatMap((id) => entries.get(id) ?? []);
  const within = (roots: Entry[]): Set<Entry> => {
    const found = new Set(roots);
    for (const entry of found) for (const member of membersOf(entry)) if (!member.isAside) found.add(member);
    return found;
  };
  const all = [...entries.values()].filter(({ isAside }) => !isAside);
  // What a subfigure holds is in the model only through an instance.
  const defined = within(all.filter(({ type }) => type === SUBFIGURE));
  const shown = within(
    all.filter((entry) => !defined.has(entry) && (!entry.isDependent || BODIES.includes(entry.type))),
  );
  const isLost = (entry: Entry): boolean => {
    if (report.get(entry.id)) return false;
    if (INSTANCES.includes(entry.type)) return [...within([entry])].some(({ id }) => report.get(id));
    // A piece that was taken up in vain leaves its surface untrimmed, or its curve short.
    return isShape(entry) && (shown.has(entry) || report.has(entry.id));
  };
  return all.filter(isLost).map(({ id, type, parameters }) => {
    const [, length, rest] = /(\d+)H(.*)/.exec(parameters) ?? [];
    return type === EXTERNAL_REFERENCE && rest
      ? `a part in another file (${rest.slice(0, Number(length))})`
      : `D${id} (entity type ${type})`;
  });
}

function parseDirectory(records: string): Map<number, Entry> {
  const lines = records.split('\n'),
    entries = new Map<number, Entry>();
  const directory = lines.filter((line) => line[DATA_WIDTH] === 'D');
  for (let id = 1; id < directory.length; id += 2) {
    const field = (row: number, i: number): number =>
      Number(directory[id - 1 + row].slice(FIELD_WIDTH * i, FIELD_WIDTH * (i + 1)).replaceAll(' ', '0'));
    // The status is two digits each for visibility, dependence, use and hierarchy.
    const status = field(0, 8),
      use = Math.floor(status / 100) % 100;
    const isDependent = Math.floor(status / 10000) % 2 === 1;
    entries.set(id, {
      id,
      type: field(0, 0),
      form: field(1, 4),
      isDependent,
      isAside: use === 1 || use === 6,
      parameters: '',
    });
  }
  for (const line of lines) {
    const entry = line[DATA_WIDTH] === 'P' && entries.get(Number(line.slice(PARAMETER_WIDTH, DATA_WIDTH)));
    if (entry) entry.parameters += line.slice(0, PARAMETER_WIDTH);
  }
  return entries;
}

/** The parameters after the type, with 0 for a string. */
function numbersOf({ parameters }: Entry): number[] {
  const delimiter = /\d *([^\d ])/.exec(parameters)?.[1] ?? ',';
  const [, before = parameters, length = 0, rest = ''] = /^(.*?)(\d+)H(.*)/.exec(parameters) ?? [];
  const fields = (before + rest.slice(Number(length))).split(delimiter).slice(1);
  return fields.map((field) => parseFloat(field.replace(/d/i, 'e')) || 0);
}

/** The members of a group or subfigure, or what an instance shows. */
function pointersOf(entry: Entry): number[] {
  const { type, form } = entry;
  if (INSTANCES.includes(type)) return numbersOf(entry).slice(0, 1);
  if (type !== SUBFIGURE && !(type === GROUP && GROUP_FORMS.includes(form))) return [];
  const [count, ...pointers] = numbersOf(entry).slice(type === SUBFIGURE ? 2 : 0);
  return pointers.slice(0, count);
}

function isShape(entry: Entry): boolean {
  const { type, form } = entry;
  if (type === COPIOUS_DATA) return PATH_FORMS.includes(form);
  // Form 0 is a whole plane, as a view is clipped by.
  if (type === PLANE) return form !== 0;
  if (type === LINE) return numbersOf(entry).some((value, i, ends) => i < 3 && value !== ends[i + 3]);
  return (
    type === EXTERNAL_REFERENCE || BODIES.includes(type) || (type >= 100 && type < 200 && !NO_SHAPE.includes(type))
  );
}
