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

async function areaOfTriangles(page) {
  let covered = 0;
  for (const triangle of (await page.getAttribute('#triangles', 'd')).split('M').slice(1)) {
    const [ax, ay, bx, by, cx, cy] = triangle.split(/[ LZ]/).map(Number);
    covered += Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
  }
  return covered;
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
  assertNear(await areaOfTriangles(page), FRAME_AREA + STAR_AREA - common);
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

test('SVG path data is filled, offset and triangulated, and bad data is explained', async ({ open }) => {
  const page = await open('/polygons/');
  await numberIn(page, '#area');
  await page.click('#use-path');
  await saveScreenshot(page, 'polygons-path');
  // The page scales this to 480 across. The circle runs the same way as the square.
  await page.fill('#path-data', 'M0 0h4v4H0zM1 2a1 1 0 012 0 1 1 0 01-2 0');
  assert.is(await numberIn(page, '#area'), 480 ** 2);
  await page.selectOption('#fill-rule', 'evenodd');
  await page.selectOption('#join', 'miter');
  const area = await numberIn(page, '#area'),
    flattening = 0.2 * 2 * Math.PI * 120;
  assertNear(area, 480 ** 2 - Math.PI * 120 ** 2, flattening);
  assertNear(await areaOfTriangles(page), area);
  assertNear(await numberIn(page, '#offset-area'), (480 + 32) ** 2 - Math.PI * (120 - 16) ** 2, flattening);
  await page.fill('#path-data', 'M0 0h4v?');
  assert.match(await page.textContent('#error'), 'index 7');
  assert.is(await numberIn(page, '#area'), area);
});

test('a pasted path is the right way up', async ({ open }) => {
  const page = await open('/polygons/');
  await numberIn(page, '#area');
  await page.fill('#path-data', 'M0 0h4L2 4z');
  const { x, y, width, height } = await page.locator('#a').boundingBox();
  const idAt = (point) => page.evaluate((at) => document.elementFromPoint(...at).id, point);
  assert.is(await idAt([x + width / 5, y + height / 10]), 'a');
  assert.is.not(await idAt([x + width / 5, y + height * 0.9]), 'a');
});

test.run();
