import { polygonArea } from 'shapekernel';
import { play, show, showScore } from '../play.js';
import { drawGame } from './draw.js';
import { centerOf, createGame, stepGame } from './game.js';
import { gems } from './level.js';

const bindings = {
  ...{ ArrowLeft: 'left', ArrowRight: 'right', ArrowUp: 'jump', ArrowDown: 'down' },
  ...{ KeyA: 'left', KeyD: 'right', KeyW: 'jump', KeyS: 'down' },
  ...{ Space: 'jump', KeyX: 'bomb', KeyR: 'restart' },
};
let game = createGame();

function step(held, pressed) {
  if (pressed.has('restart')) game = createGame();
  stepGame(game, held, pressed);
}

function draw() {
  drawGame(game);
  showScore(game, gems.length);
  show(
    'place',
    centerOf(game.hero.body)
      .map((value) => value.toFixed(2))
      .join(', '),
  );
  show('footing', game.hero.airTime === 0 ? 'ground' : 'air');
  show('earth', polygonArea(game.earth).toFixed(1));
}

play(bindings, step, draw);
