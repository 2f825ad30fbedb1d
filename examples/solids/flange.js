// An exact solid, built by a script in a worker so that the page stays live.
import { cadRunScript } from 'shapekernel/cad';

const STAGES = ['Joining the hub', 'Rounding its foot', 'Drilling', 'Meshing'];

const SCRIPT = `
  CAD.progress('Joining the hub');
  const blank = CAD.union([CAD.addCylinder(2.5, 0.5), CAD.addCylinder(1.2, 2)]);

  CAD.progress('Rounding its foot');
  const isFoot = ({ kind, center: [x, y, z] }) => kind === 'circle' && z < 1 && Math.hypot(x, y) < 2;
  const body = CAD.addFillet(blank, 0.3, CAD.edges(blank).filter(isFoot).map((edge) => edge.index));

  CAD.progress('Drilling');
  const drills = [CAD.addCylinder(0.8, 2)];
  for (let i = 0; i < data.bolts; i++) {
    const drill = CAD.translate(CAD.addCylinder(0.25, 0.5), [2, 0, 0]);
    drills.push(CAD.rotateZ(drill, (360 * i) / data.bolts));
  }
  CAD.translate(CAD.subtract(body, drills), data.position);

  CAD.progress('Meshing');
`;

/** Gives the flange's mesh, edges and volume. `onStage` gets the name of each stage, and the share that is done. */
export function buildFlange(signal, onStage) {
  return cadRunScript(SCRIPT, {
    data: { bolts: 6, position: [7.5, -6, 0] },
    signal,
    onProgress({ operation }) {
      if (STAGES.includes(operation)) onStage(operation, (STAGES.indexOf(operation) + 1) / (STAGES.length + 1));
    },
  });
}
