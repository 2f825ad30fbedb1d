// Sends a box index and an octree to a worker, and prints what each thread answers and what the worker allocates.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { boxIndexAlloc, boxIndexBuild, boxIndexQuery, meshHitAlloc } from 'shapekernel';
import { meshAddSphere, meshAlloc, octreeAlloc, octreeBuild, octreeRaycast } from 'shapekernel/mesh';
import { bytesPerCall } from './allocation.mjs';

const sixteen = (make) => Array.from({ length: 16 }, (_, i) => make(i));
const ids = new Uint32Array(1000),
  hit = meshHitAlloc();
const boxCalls = (index) => sixteen((i) => [ids, index, [i + 0.25, 2.25, i + 3.25, 6.25]]);
const rayCalls = (tree) => sixteen((i) => [hit, tree, [i / 20, 0.1, 5, 0, 0, -1]]);

const answers = ({ index, tree }) => ({
  ids: boxCalls(index).map((args) => [...ids.subarray(0, boxIndexQuery(...args))]),
  hits: rayCalls(tree).map((args) => octreeRaycast(...args) && [...hit]),
});

if (isMainThread) {
  const cell = (_, i) => [i % 25, Math.floor(i / 25), (i % 25) + 0.5, Math.floor(i / 25) + 0.5];
  const ball = meshAlloc();
  meshAddSphere(ball, 1);
  const records = {
    index: boxIndexBuild(boxIndexAlloc(), Array.from({ length: 1000 }, cell).flat()),
    tree: octreeBuild(octreeAlloc(), ball),
  };
  const worker = new Worker(new URL(import.meta.url));
  worker.postMessage(records);
  const [reply] = await once(worker, 'message');
  console.log(JSON.stringify({ here: answers(records), ...reply }));
} else {
  const [records] = await once(parentPort, 'message');
  const bytes = [
    bytesPerCall(boxIndexQuery, boxCalls(records.index)),
    bytesPerCall(octreeRaycast, rayCalls(records.tree)),
  ];
  parentPort.postMessage({ there: answers(records), bytes });
}
