// Prints, as JSON, the bytes a call of some functions with known habits.
import { bytesPerCall } from '../support/allocation.js';

const kept = { value: null, calls: 0 };
let total = 0.5;
const controls = {
  clean: (list) => void (list[0] = list[1] * 0.3),
  tuple: (list) => void (kept.value = [list[0], list[1]]),
  subarray: (list) => void (kept.value = list.subarray(1)),
  hypot: (list) => void (list[0] = Math.hypot(list[1], list[2])),
  capturedDouble: (list) => (total += list[1]) > 0,
  rarely: (list) => void (kept.calls++ % 100 === 0 && (kept.value = [list[0]])),
};
const measure = ([name, control]) => [name, bytesPerCall(control, [[Float64Array.of(0.1, 0.2, 0.3)]])];
console.log(JSON.stringify(Object.fromEntries(Object.entries(controls).map(measure))));
