import { printedDuring, type Engine } from '../engine/load.js';
import { make, own, tool } from '../engine/memory.js';
import { oneShape } from '../engine/topology.js';
import { rawOf, shapeList, withEngine } from '../operation.js';
import type { Cad, CadRaw, CadShapes } from '../types.js';
import { stepOmissions } from './step-omissions.js';
import { ALL_ENTITIES, parseReport, WITH_RESULTS } from './transfer-report.js';

/** A name in the engine's own file system, which is in memory. */
const FILE = '/model.step';
const READ_MESHES = 'read.step.tessellated';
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

/** The shapes of a STEP file, in millimetres, and the names of the geometry that is not among them. @internal */
export function readSTEP(engine: Engine, text: string, isPartial: boolean): { shape: CadRaw; omissions: string[] } {
  if (!/END-ISO-10303-21/i.test(text)) throw new SyntaxError('the STEP file is cut off: it has no END-ISO-10303-21');
  const reader = make(engine, 'STEPControl_Reader');
  const { Interface_Static: settings } = engine.oc;
  const before = settings.IVal(READ_MESHES);
  let isRead = false;
  engine.oc.FS.writeFile(FILE, text);
  // A mesh would come as faces with no surface, which are not valid. The reader takes the setting with the file.
  settings.SetIVal(READ_MESHES, 0);
  const messages = printedDuring(engine, () => (isRead = reader.ReadFile(FILE) === DONE));
  settings.SetIVal(READ_MESHES, before);
  engine.oc.FS.unlink(FILE);
  // The reader skips what it cannot parse, and says so only in print.
  const fault = messages.join('\n').match(/ERR[^:]*: *(.*?) *\*/)?.[1];
  if (!isRead || (fault && !isPartial)) throw new SyntaxError(`the STEP file is damaged${fault ? ` (${fault})` : ''}`);
  reader.TransferRoots(make(engine, 'Message_ProgressRange'));
  const report = parseReport(printedDuring(engine, () => reader.PrintStatsTransfer(ALL_ENTITIES, WITH_RESULTS)));
  const omissions = [...stepOmissions(text, report), ...(fault ? [`damaged text (${fault})`] : [])];
  return { shape: own(engine, reader.OneShape()), omissions };
}
