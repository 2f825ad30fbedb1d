import type { Engine } from '../engine/load.js';
import { make, own, tool } from '../engine/memory.js';
import { oneShape } from '../engine/topology.js';
import { rawOf, shapeList, withEngine } from '../operation.js';
import type { Cad, CadRaw, CadShapes } from '../types.js';

/** A name in the engine's own file system, which is in memory. */
const FILE = '/model.step';
const DONE = 'IFSelect_RetDone';

/** The text of a STEP file, in millimetres, that holds the shapes: by default, the model. */
export function cadToSTEP(cad: Cad, shapes?: CadShapes): string {
  return withEngine(cad, 'cadToSTEP', (engine) => {
    const raws = shapeList(shapes ?? cad.model).map((shape) => rawOf(cad, engine, shape));
    if (raws.length === 0) throw new RangeError('there are no shapes to write');
    const writer = tool(engine, 'STEPControl_Writer');
    own(engine, writer.Model(true));
    const status = writer.Transfer(
      oneShape(engine, raws),
      'STEPControl_AsIs',
      true,
      make(engine, 'Message_ProgressRange'),
    );
    if (status !== DONE || writer.Write(FILE) !== DONE) throw new Error('STEP cannot hold this shape');
    const text = engine.oc.FS.readFile(FILE, { encoding: 'utf8' });
    engine.oc.FS.unlink(FILE);
    return text;
  });
}

/** All the shapes of a STEP file, in millimetres. @internal */
export function readSTEP(engine: Engine, text: string): CadRaw {
  if (!/END-ISO-10303-21/i.test(text)) throw new SyntaxError('the STEP file is cut off: it has no END-ISO-10303-21');
  const reader = make(engine, 'STEPControl_Reader');
  engine.printed.length = 0;
  engine.oc.FS.writeFile(FILE, text);
  const status = reader.ReadFile(FILE);
  engine.oc.FS.unlink(FILE);
  // The reader skips what it cannot parse, and says so only in print.
  const fault = engine.printed.join('\n').match(/ERR[^:]*: *(.*?) *\*/)?.[1];
  if (status !== DONE || fault) throw new SyntaxError(`the STEP file is damaged${fault ? ` (${fault})` : ''}`);
  if (reader.TransferRoots(make(engine, 'Message_ProgressRange')) === 0) throw new Error('the STEP file has no shapes');
  return own(engine, reader.OneShape());
}
