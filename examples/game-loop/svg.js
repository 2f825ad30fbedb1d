import { pointsTransformBy } from 'shapekernel';
import { SCREEN } from './camera.js';

const pointAt = (coords, at) => `${coords[at].toFixed(1)} ${coords[at + 1].toFixed(1)}`;

function segmentsPath(segments, camera) {
  const onScreen = pointsTransformBy(new Float64Array(segments.length), segments, camera);
  return Array.from(
    { length: segments.length / 4 },
    (_, i) => `M${pointAt(onScreen, 4 * i)} ${pointAt(onScreen, 4 * i + 2)}`,
  ).join('');
}

/** Draws what the camera sees. */
export function worldToSVG({ camera, borders, radii, sights, screenPositions, visibleIds, visibleCount }) {
  const sightEnds = pointsTransformBy(new Float64Array(sights.length), sights, camera);
  const sightLines = Array.from(
    { length: sights.length / 4 },
    (_, id) => `M${pointAt(screenPositions, 2 * id)} ${pointAt(sightEnds, 4 * id)}`,
  );
  const bodies = Array.from(visibleIds.subarray(0, visibleCount), (id) => `M${pointAt(screenPositions, 2 * id)}h0`);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${SCREEN.join(' ')}" fill="none" stroke-linecap="round">
<rect width="100%" height="100%" fill="#10151f"/>
<path stroke="#f0a840" stroke-width="0.5" opacity="0.6" d="${sightLines.join('')}"/>
<path stroke="#4fb0e8" stroke-width="${(2 * radii[0] * camera[0]).toFixed(1)}" d="${bodies.join('')}"/>
<path stroke="#f4f4f4" stroke-width="1.2" d="${segmentsPath(borders, camera)}"/>
</svg>
`;
}
