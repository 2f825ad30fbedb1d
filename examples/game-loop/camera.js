// The camera's pan, worked out ahead. Code that runs once a frame stays unoptimised for thousands of frames, and
// until then V8 allocates for every fraction that it computes.
import { boxAlloc, boxFromCenter, boxGrow, mat2dAlloc, mat2dFitBox, vecCreate } from 'shapekernel';

export const SCREEN_SIZE = [975, 610];
export const SCREEN = [0, 0, ...SCREEN_SIZE];
const VIEW_SIZE = vecCreate(640, 400);
const FRAMES_PER_PAN = 1500;

/** For each frame of the pan, the `camera` from the world to the screen, and its `view` of the world with a margin. */
export function cameraPan(margin) {
  return Array.from({ length: FRAMES_PER_PAN }, (_, frame) => {
    const center = vecCreate(520 + 150 * Math.sin((2 * Math.PI * frame) / FRAMES_PER_PAN), 290);
    const view = boxFromCenter(boxAlloc(), center, VIEW_SIZE),
      camera = mat2dAlloc();
    mat2dFitBox(camera, view, SCREEN, 'cover');
    return { camera, view: boxGrow(view, view, margin) };
  });
}
