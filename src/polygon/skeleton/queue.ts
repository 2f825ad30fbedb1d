import { grow } from '../../core/grow.js';

/** A binary heap of numbered events. An event that is put off or dropped stays in it, and is skipped later. */
export interface Queue {
  /** When each event is due, or Infinity. */
  due: Float64Array;
  times: Float64Array;
  events: Int32Array;
  length: number;
}

export function queueAlloc(): Queue {
  return { due: new Float64Array(0), times: new Float64Array(0), events: new Int32Array(0), length: 0 };
}

/** Adds `event` at the time that `queue.due` gives for it. */
export function enqueue(queue: Queue, event: number): void {
  let at = queue.length++;
  if (at === queue.events.length) {
    queue.times = grow(queue.times, at + 1);
    queue.events = grow(queue.events, at + 1);
  }
  const { times, events } = queue;
  const time = queue.due[event];
  for (let parent = (at - 1) >> 1; at > 0 && times[parent] > time; at = parent, parent = (at - 1) >> 1) {
    times[at] = times[parent];
    events[at] = events[parent];
  }
  times[at] = time;
  events[at] = event;
}

/** Removes the earliest entry, and gives its event, or -1 if that is no longer due then. */
export function dequeue(queue: Queue): number {
  const { times, events, due } = queue;
  const event = due[events[0]] === times[0] ? events[0] : -1;
  const last = --queue.length,
    time = times[last];
  let at = 0;
  for (let child = 1; child < last; at = child, child = 2 * at + 1) {
    // No processor could predict this as a branch. The entry that is on its way down still stands at `last`.
    child += +(times[child + 1] < times[child]);
    if (times[child] >= time) break;
    times[at] = times[child];
    events[at] = events[child];
  }
  times[at] = time;
  events[at] = events[last];
  return event;
}
