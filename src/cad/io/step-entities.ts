// The entities of a STEP file and the references between them, as far as is needed to tell what a transfer left out.

export interface Entity {
  id: number;
  /** Its type, or for a complex entity all of them with spaces between. */
  type: string;
  /** Its text, in upper case, with each string emptied. */
  body: string;
  strings: string[];
  /** What it refers to, in order, and what refers to it. */
  targets: Entity[];
  users: Entity[];
}

export interface StepFile {
  entities: Entity[];
  /** Whether more entities follow the end mark, as when two files are joined. */
  hasSequel: boolean;
}

/** Points, directions and edges are most of a file, and are never looked at. */
const DETAIL = /^(CARTESIAN_POINT|DIRECTION|VECTOR|ORIENTED_EDGE|EDGE_CURVE|VERTEX_POINT)\s*\(/;

export function parseSTEP(text: string): StepFile {
  const byId = new Map<number, Entity>();
  let statement = '',
    strings: string[] = [],
    hasEnded = false,
    hasSequel = false;
  for (const [token] of text.matchAll(/'[^']*'|\/\*[^]*?\*\/|[^';/]+|[;/]/g)) {
    if (token[0] === "'") {
      strings.push(token.slice(1, -1).replace(/[\r\n]/g, ''));
      statement += "''";
    } else if (token === ';') {
      const [, id, body] = /^\s*#(\d+)\s*=\s*([^]*)/.exec(statement.toUpperCase()) ?? [];
      if (!id) hasEnded ||= /END-ISO-10303-21/i.test(statement);
      else if (hasEnded) hasSequel = true;
      else if (!DETAIL.test(body))
        byId.set(Number(id), { id: Number(id), type: typeOf(body), body, strings, targets: [], users: [] });
      statement = '';
      strings = [];
    } else if (!token.startsWith('/*')) statement += token;
  }
  for (const entity of byId.values()) {
    for (const [, id] of entity.body.matchAll(/#(\d+)/g)) {
      const target = byId.get(Number(id));
      if (!target) continue;
      entity.targets.push(target);
      target.users.push(entity);
    }
  }
  return { entities: [...byId.values()], hasSequel };
}

function typeOf(body: string): string {
  return (body[0] === '(' ? body.match(/\w+(?=\s*\()/g)?.join(' ') : /\w+/.exec(body)?.[0]) ?? '';
}

/** The entities whose type matches. */
export function ofType(entities: readonly Entity[], type: RegExp): Entity[] {
  return entities.filter((entity) => type.test(entity.type));
}
