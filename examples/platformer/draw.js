// Draws the game on a canvas. What a light sees is a polygon, and all else is its shadow.
import { boxAlloc, boxFromCenter, polygonAlloc, polygonDraw, wallsVisibility } from 'shapekernel';
import { BLAST_RADIUS, BLAST_TIME, BOMB_RADIUS, centerOf, HERO_RADIUS } from './game.js';
import { COLUMNS, lamps, planks, ROWS, slopes, SOLID, stones } from './level.js';

const PIXELS_PER_TILE = 40;
const canvas = Object.assign(document.querySelector('canvas'), {
  width: COLUMNS * PIXELS_PER_TILE,
  height: ROWS * PIXELS_PER_TILE,
});
const context = canvas.getContext('2d');
context.scale(PIXELS_PER_TILE, PIXELS_PER_TILE);
Object.assign(context, { strokeStyle: '#b0703c', lineWidth: 0.1, lineJoin: 'round' });

const lit = polygonAlloc(),
  reach = boxAlloc();

export function drawGame({ hero, walls, earth, gems, bombs, blasts }) {
  const [x, y] = centerOf(hero.body);
  fill('#0b0f18', () => context.rect(0, 0, COLUMNS, ROWS));
  fill('#6b3f24', () => polygonDraw(context, earth));
  context.stroke();
  fill('#384660', () => polygonDraw(context, slopes));
  fill('#313d54', () => stones.forEach(([x, y]) => context.rect(x, y, 1, 1)));
  fill('#384660', () => stones.forEach(([x, y]) => context.rect(x + 0.08, y + 0.08, 0.84, 0.84)));

  for (const lamp of lamps) shine(walls, lamp, 10, '70 130 210', 0.45);
  shine(walls, [x, y], 20, '255 214 140', 0.55);
  for (const { center, age } of blasts) shine(walls, center, 12, '255 120 50', 1 - age / BLAST_TIME);

  fill('#c9975a', () => planks.forEach(([x, y]) => context.rect(x, y, 1, 0.25)));
  for (const lamp of lamps) disc('#cfe8ff', lamp, 0.2);
  for (const gem of gems) drawGem(gem);
  fill('#fff6e0', () => context.roundRect(x - HERO_RADIUS, y - 0.65, 2 * HERO_RADIUS, 1.3, HERO_RADIUS));
  for (const eye of [0, 0.24]) disc('#10151f', [x + eye * hero.facing, y - 0.22], 0.07);
  for (const { body, fuse } of bombs) disc(fuse % 0.2 < 0.1 ? '#ff5a48' : '#ffd0c0', centerOf(body), BOMB_RADIUS);
  for (const { center, age } of blasts) disc(`rgb(255 220 150 / ${1 - age / BLAST_TIME})`, center, BLAST_RADIUS);
}

function shine(walls, [x, y], range, color, strength) {
  wallsVisibility(lit, walls, [x, y], boxFromCenter(reach, [x, y], [2 * range, 2 * range]), SOLID);
  const glow = context.createRadialGradient(x, y, 0, x, y, range);
  for (const t of [0, 0.25, 0.5, 0.75, 1]) glow.addColorStop(t, `rgb(${color} / ${strength * (1 - t) ** 1.5})`);
  context.globalCompositeOperation = 'lighter';
  fill(glow, () => polygonDraw(context, lit));
  context.globalCompositeOperation = 'source-over';
}

function drawGem([x, y, radius]) {
  fill('#6ff0b0', () => {
    context.moveTo(x, y - radius);
    context.lineTo(x + 0.75 * radius, y);
    context.lineTo(x, y + radius);
    context.lineTo(x - 0.75 * radius, y);
  });
}

function disc(color, [x, y], radius) {
  fill(color, () => context.arc(x, y, radius, 0, 2 * Math.PI));
}

function fill(style, trace) {
  context.beginPath();
  trace();
  context.fillStyle = style;
  context.fill();
}
