import { play, show, showScore } from '../play.js';
import { gems } from './course.js';
import { cameraTurn, drawGame } from './view.js';
import { createGame, stepGame } from './walker.js';

const bindings = {
  ...{ ArrowLeft: 'left', ArrowRight: 'right', ArrowUp: 'forward', ArrowDown: 'back' },
  ...{ KeyA: 'left', KeyD: 'right', KeyW: 'forward', KeyS: 'back' },
  ...{ Space: 'jump', KeyR: 'restart' },
};
let game = createGame();

function step(held, pressed) {
  if (pressed.has('restart')) game = createGame();
  stepGame(game, held, pressed, cameraTurn());
}

function draw() {
  drawGame(game);
  showScore(game, gems.length);
  show('place', game.walker.center.map((value) => value.toFixed(2)).join(', '));
  show('footing', game.walker.isOnGround ? 'ground' : 'air');
}

play(bindings, step, draw);
