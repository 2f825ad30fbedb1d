import * as assert from 'uvu/assert';
import { playgroundSuite, numberIn, saveScreenshot } from './session.js';

const test = playgroundSuite('polygons');
const FRAME_AREA = 400 * 360 - 120 * 160;
const STAR_AREA = 7 * 210 * 100 * Math.sin(Math.PI / 7);
// The page rounds to whole numbers.
const assertNear = (actual, expected, tolerance = 1) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);

async function areaOf(page, operation) {
  await page.selectOption('#operation', operation);
  return numberIn(page, '#area');
}

async function drag(page, [x, y], dx) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y, { steps: 4 });
  await page.mouse.up();
}

function drop(page, text) {
  return page.evaluate((contents) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([contents], 'shape.geojson'));
    document.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, text);
}

test('the four booleans add up, and the triangles cover the result', async ({ open }) => {
  const page = await open('/polygons/');
  const common = await areaOf(page, 'intersection');
  assert.ok(common > 0);
  assertNear(await areaOf(page, 'difference'), FRAME_AREA - common);
  assertNear(await areaOf(page, 'xor'), FRAME_AREA + STAR_AREA - 2 * common, 2);
  assertNear(await areaOf(page, 'union'), FRAME_AREA + STAR_AREA - common);
  let covered = 0;
  for (const triangle of (await page.getAttribute('#triangles', 'd')).split('M').slice(1)) {
    const [ax, ay, bx, by, cx, cy] = triangle.split(/[ LZ]/).map(Number);
    covered += Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
  }
  assertNear(covered, FRAME_AREA + STAR_AREA - common);
  await saveScreenshot(page, 'polygons');
});

test('dragging parts the polygons, and the offset follows its slider', async ({ open }) => {
  const page = await open('/polygons/');
  assert.is(await numberIn(page, '#parts'), 1);
  await drag(page, [890, 270], 200);
  assert.is(await numberIn(page, '#parts'), 2);
  assertNear(await areaOf(page, 'difference'), FRAME_AREA);
  await page.fill('#distance', '-10');
  // The sides of a round corner lie a little inside its arc.
  assertNear(await numberIn(page, '#offset-area'), 380 * 340 - (140 * 180 - 400 + 100 * Math.PI), 2);
  await page.selectOption('#join', 'miter');
  assert.is(await numberIn(page, '#offset-area'), 380 * 340 - 140 * 180);
});

test('a dropped file replaces a polygon, and a bad one is explained', async ({ open }) => {
  const page = await open('/polygons/');
  const before = await areaOf(page, 'union');
  await drop(page, '{ "type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, "x"]]] }');
  assert.match(await page.locator('#error', { hasText: 'shape.geojson' }).textContent(), 'vertex 2');
  assert.is(await numberIn(page, '#area'), before);
  await drop(page, '{ "type": "Polygon", "coordinates": [[[0, 0], [1, 0], [0, 1]]] }');
  await page.waitForSelector('#error:empty', { state: 'attached' });
  assertNear((await areaOf(page, 'difference')) + (await areaOf(page, 'intersection')), (480 * 480) / 2);
});

test.run();
