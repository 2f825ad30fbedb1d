// The keyboard and the clock of the playable pages.

const STEP_MS = 5;
const LONGEST_FRAME_MS = 250;

/** The seconds that one step lasts. It is fixed, so a game plays the same on any screen. */
export const STEP = STEP_MS / 1000;

/**
 * Calls `step(held, pressed)` at a fixed rate, and `draw()` once a frame. `bindings` gives the action of each key code.
 * `held` has the actions whose key is down, and `pressed` those whose key went down since the last step.
 */
export function play(bindings, step, draw) {
  const held = new Set(),
    pressed = new Set();
  onkeydown = (event) => {
    const action = bindings[event.code];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    held.add(action);
    if (!event.repeat) pressed.add(action);
  };
  onkeyup = (event) => held.delete(bindings[event.code]);
  onblur = () => held.clear();

  let played;
  requestAnimationFrame(function frame(now) {
    played = Math.max(played ?? now, now - LONGEST_FRAME_MS);
    for (; played + STEP_MS <= now; played += STEP_MS) {
      step(held, pressed);
      pressed.clear();
    }
    draw();
    requestAnimationFrame(frame);
  });
}

export function show(id, text) {
  document.getElementById(id).textContent = text;
}

/** Shows how many gems of `total` are taken, and the time that all of them took. */
export function showScore({ gems, time }, total) {
  show('gems', `${total - gems.length} of ${total}`);
  show('time', `${time.toFixed(1)} s`);
  show('status', gems.length === 0 ? 'That is all of them. Press R to beat your time.' : '');
}
