// The level, measured in tiles. As on a canvas, y points down.
import { circleCreate, pathAlloc, pathFromSVGPath, polygonAddPart, polygonAlloc, polygonFromPath } from 'shapekernel';
import { wallsAddPolygon, wallsAddSegments, wallsAddTiles, wallsBuild, wallsClear } from 'shapekernel';

// # stone   / \ slopes   = plank   o gem   * lamp   @ start
const MAP = String.raw`
####################################
#..................................#
#..................................#
#..o...............................#
#..................*............o..#
#####..............................#
#..................................#
#.......===..............###########
#..................o...............#
#............./########\...........#
#.......===..###########...........#
#..................................#
#.o.......................===....*.#
####....===....................o...#
#..................................#
#..................................#
#.......===........................#
#..................................#
#..................................#
#....../####\...................o..#
#...../######\..........o..........#
#.@../########\....................#
####################################
####################################`
  .trim()
  .split('\n');

const EARTH_PATH =
  'M16 22.5C19 22 21 17.5 25 17.5S28 15 31 15.5S34 14 35.5 14V22.5ZM26 .5C28 3 27 5 26 7.5H30C29 5 29 3 31 .5Z';

const placesOf = (symbol) => MAP.flatMap((row, y) => [...row].flatMap((cell, x) => (cell === symbol ? [[x, y]] : [])));
const centersOf = (symbol) => placesOf(symbol).map(([x, y]) => [x + 0.5, y + 0.5]);

export const UP = [0, -1];
export const COLUMNS = MAP[0].length;
export const ROWS = MAP.length;
export const [START] = centersOf('@');
export const stones = placesOf('#');
export const lamps = centersOf('*');
export const gems = centersOf('o').map(([x, y]) => circleCreate(x, y, 0.4));
export const planks = placesOf('=').map(([x, y]) => [x, y, x + 1, y]);

export const slopes = polygonAlloc();
for (const [x, y] of placesOf('/')) polygonAddPart(slopes, [x, y + 1, x + 1, y + 1, x + 1, y]);
for (const [x, y] of placesOf('\\')) polygonAddPart(slopes, [x, y, x, y + 1, x + 1, y + 1]);

export function createEarth() {
  return polygonFromPath(polygonAlloc(), pathFromSVGPath(pathAlloc(), EARTH_PATH), { tolerance: 0.01 });
}

/** Masks, by which a query chooses its walls. */
export const SOLID = 1;
export const PLANK = 2;

/** The tag of the walls that a bomb can break. */
export const EARTH = 1;

const cells = [...MAP.join('')].map((cell) => (cell === '#' ? 1 : 0));

/** Fills `walls` with the level. That is quick enough to do after each blast. */
export function buildWalls(walls, earth) {
  wallsClear(walls);
  wallsAddTiles(walls, cells, COLUMNS, 1, { mask: SOLID, tag: 0 });
  wallsAddPolygon(walls, slopes, { mask: SOLID });
  wallsAddPolygon(walls, earth, { mask: SOLID, tag: EARTH });
  wallsAddSegments(walls, planks.flat(), { mask: PLANK, oneWay: UP });
  return wallsBuild(walls);
}
