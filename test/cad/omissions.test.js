// Files with geometry that OpenCascade passes over without a word.
import * as k from 'shapekernel/cad';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, rejection } from '../support/assert.js';
import { cad, moved, square } from './shapes.js';

const boxes = k.cadToSTEP(cad, [k.cadBox(cad, 1, 2, 3), moved(k.cadBox(cad, 2, 2, 2), 5, 0, 0)]).replace(/\n +/g, '');
const idOf = (type, text = boxes) => new RegExp(`(#\\d+) = ${type}\\(`).exec(text)[1];
const withEntities = (text, entities) => text.replace(/ENDSEC;\s*END-ISO/, `${entities}\n$&`);
const withItem = (item, entities) =>
  withEntities(boxes.replace(/BREP_SHAPE_REPRESENTATION\('',\(/, `$&${item},`), entities);
const context = /(#\d+) = \( GEOMETRIC_REPRESENTATION_CONTEXT\(3\)/.exec(boxes)[1];
const SOLID = /MANIFOLD_SOLID_BREP\('',#\d+\)/;
const axis = idOf('AXIS2_PLACEMENT_3D'),
  solid = idOf('MANIFOLD_SOLID_BREP');

/** Checks that the file is refused by `name`, and gives what `partial` takes of it. */
async function partOf(file, name, rounds = 2) {
  const size = cad.model.length;
  assert.match((await rejection(k.cadImport(cad, file))).message, name);
  assert.is(cad.model.length, size);
  let shape;
  // The second comes from the cache.
  for (let round = 0; round < rounds; round++) {
    cad.log.length = 0;
    shape = await k.cadImport(cad, file, { partial: true });
    assert.match(cad.log.map(({ message }) => message).join(), name);
  }
  return shape;
}

test('STEP: a solid that is left out is named', async () => {
  for (const [file, name] of [
    [
      withEntities(boxes.replace(SOLID, "CSG_SOLID('it''s; #1',#9000)"), `#9000=BLOCK('',${axis},1.,2.,3.);`),
      'CSG_SOLID',
    ],
    [boxes.replace(SOLID, "MANIFOLD_SOLID_BREP('',$)"), 'MANIFOLD_SOLID_BREP'],
    [boxes.replace(SOLID, `BLOCK('',${axis},1.,2.,3.)`), 'BLOCK'],
    [boxes.replace(SOLID, `SOLID_OF_THE_FUTURE('',${axis})`), 'SOLID_OF_THE_FUTURE'],
    [boxes.replace(`,${solid})`, ')'), 'MANIFOLD_SOLID_BREP'],
  ])
    near(k.cadVolume(cad, await partOf(file, `${solid} ${name}`)), 8, 1e-9);
});

test('STEP: a face, a hole, a placement or a second file that is left out is named', async () => {
  const faceless = await partOf(boxes.replace('= PLANE(', '= ODD_SURFACE('), `${idOf('ADVANCED_FACE')} ADVANCED_FACE`);
  assert.is(k.cadFaces(cad, faceless).length, 11);
  await partOf(boxes.replace(/(CLOSED_SHELL\('',\()#\d+/, '$1$$'), `${idOf('CLOSED_SHELL')} CLOSED_SHELL`);
  const holed = withEntities(boxes.replace(/ADVANCED_FACE\('',\(#\d+/, '$&,#9000'), "#9000=FACE_BOUND('',$,.T.);");
  await partOf(holed, '#9000 FACE_BOUND');
  await partOf(boxes.replace(/(ITEM_DEFINED_TRANSFORMATION\('','',#\d+,)#\d+/, '$1$$'), 'ITEM_DEFINED_TRANSFORMATION');
  assert.match((await rejection(k.cadImport(cad, boxes + boxes))).message, /second file|damaged/);
});

const reference = (name, id, product) => `#${id}=DOCUMENT_FILE('${name}','',$,#${id + 1},'',$);
#${id + 1}=DOCUMENT_TYPE('');#${id + 2}=APPLIED_DOCUMENT_REFERENCE(#${id},'',(${product}));`;
const [, ...parts] = Array.from(boxes.matchAll(/(#\d+) = PRODUCT_DEFINITION\(/g), ([, id]) => id);
const withoutSolid = (text) => {
  const id = idOf('MANIFOLD_SOLID_BREP', text);
  return text.replace(`,${id})`, ')').replace(new RegExp(`${id} = .*`), '');
};

test('STEP: parts in other files are named', async () => {
  const one = withEntities(withoutSolid(boxes), reference('bolt.stp', 9000, parts[0]));
  near(k.cadVolume(cad, await partOf(one, 'another file (bolt.stp)')), 8, 1e-9);
  const both = withEntities(withoutSolid(one), reference('nut.CATPart', 9010, parts[1]));
  for (const partial of [false, true])
    assert.match((await rejection(k.cadImport(cad, both, { partial }))).message, /file \(bolt.stp\).*\(nut.CATPart\)$/);
});

test('STEP: a mesh is left out, which is no error if it stands for an exact shape', async () => {
  const mesh = `#9001=COORDINATES_LIST('',3,((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)));
#9002=TRIANGULATED_FACE('',#9001,3,(),$,(),((1,3,2)));#9003=TESSELLATED_SHELL('',(#9002),$);`;
  await partOf(withItem('#9003', mesh), '#9003 TESSELLATED_SHELL');
  const preview = `${mesh}#9004=TESSELLATED_SHAPE_REPRESENTATION('',(#9003),${context});
#9005=SHAPE_REPRESENTATION_RELATIONSHIP('','',${idOf('ADVANCED_BREP_SHAPE_REPRESENTATION')},#9004);`;
  near(k.cadVolume(cad, await k.cadImport(cad, withEntities(boxes, preview))), 14, 1e-9);
});

test('STEP: what is no geometry is no error', async () => {
  const stroke = `#9001=GEOMETRIC_CURVE_SET('',(#9002));#9002=POLYLINE('',(#9003,#9004));
#9003=CARTESIAN_POINT('',(0.,0.,9.));#9004=CARTESIAN_POINT('',(1.,0.,9.));`;
  for (const file of [
    withEntities(boxes, reference('drawing.pdf', 9000, parts[0]) + reference('source.stp', 9010, parts[1])),
    withItem(
      '#9000',
      `#9000=STYLED_ITEM('',(#9001),${solid});#9001=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)));`,
    ),
    withItem('#9000', `#9000=ANNOTATION_CURVE_OCCURRENCE('size',(),#9001);${stroke}`),
    withItem('#9000', `#9000=PLANE('datum',${axis});`),
    withItem('#9000', "#9000=DESCRIPTIVE_REPRESENTATION_ITEM('a',' #5 = CSG_SOLID($); ');/* #9001=CSG_SOLID($); */"),
    withEntities(boxes, `#9000=DRAUGHTING_MODEL('',(#9001),${context});${stroke}`),
    withEntities(
      boxes,
      `#9000=SHAPE_REPRESENTATION('',(#9001),${context});#9005=PROPERTY_DEFINITION('','',${parts[0]});
#9006=PROPERTY_DEFINITION_REPRESENTATION(#9005,#9000);${stroke}`,
    ),
  ])
    near(k.cadVolume(cad, await k.cadImport(cad, file)), 14, 1e-9);
});

test('STEP: a composite curve is read whole', async () => {
  const curve = `#9000=GEOMETRIC_CURVE_SET('',(#9001));#9001=COMPOSITE_CURVE('',(#9002),.F.);
#9002=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#9003);#9004=CIRCLE('',${axis},9.);
#9003=TRIMMED_CURVE('',#9004,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(1.)),.T.,.PARAMETER.);`;
  assert.is(k.cadEdges(cad, await k.cadImport(cad, withItem('#9000', curve))).length, 25);
});

test('STEP: wires, sheets, poles and cavities are read whole', async () => {
  const hollow = k.cadDifference(cad, k.cadSphere(cad, 3), k.cadCone(cad, 1, 0, 1));
  const wire = k.cadWire(cad, [[0, 0, 9], [1, 0, 9], { through: [2, 1, 9], to: [1, 2, 9] }]);
  const ring = k.cadGetWire(cad, moved(k.cadCircle(cad, 1), 0, 0, 12));
  const shape = await k.cadImport(cad, k.cadToSTEP(cad, [hollow, wire, ring, square(1, 7), moved(hollow, 9, 0, 0)]));
  near(k.cadVolume(cad, shape), 2 * Math.PI * (36 - 1 / 3), 1e-6);
  assert.is(k.cadEdges(cad, shape).filter(({ center }) => center[2] > 6).length, 7);
});

/** An IGES file of entities, each its status and its parameters, and perhaps its form. Entity `i` is D`2i + 1`. */
function igesOf(...entities) {
  const section = (letter, rows) => rows.map((row, i) => row.padEnd(72) + letter + String(i + 1).padStart(7));
  const fields = (...values) => values.map((value) => String(value).padStart(8)).join('');
  const directory = entities.flatMap(([status, text, form = 0], i) => [
    fields(parseInt(text), i + 1, 0, 0, 0, 0, 0, 0, status),
    fields(parseInt(text), 0, 0, 1, form),
  ]);
  return [
    ...section('S', ['a test']),
    ...section('G', [',,1Ha,1Ha,1Ha,1Ha,32,308,15,308,15,,1.,2,2HMM,1,0.01,', '15H20200101.000000,1E-07,10.,,,11,0;']),
    ...section('D', directory),
    ...section(
      'P',
      entities.map(([, text], i) => `${text};`.padEnd(64) + fields(2 * i + 1)),
    ),
    ...section('T', [
      `S      1G      2D${String(directory.length).padStart(7)}P${String(entities.length).padStart(7)}`,
    ]),
  ].join('\n');
}

const [FREE, PIECE, MEMBER, NOTE] = ['00000000', '00010000', '00020000', '00000100'];
const disc = [
  [FREE, '144,3,1,0,5'],
  [PIECE, '108,0.,0.,1.,0.,0,0.,0.,0.,0.'],
  [PIECE, '142,0,3,0,7,2'],
  [PIECE, '100,0.,0.,0.,1.,0.,1.,0.'],
];
const BLOCK = '150,1.,2.,3.,0.,0.,0.,1.,0.,0.,0.,0.,1.';

test('IGES: geometry that is left out is named', async () => {
  const file = igesOf(...disc, [FREE, BLOCK], [FREE, '402,1,13', 1], [MEMBER, BLOCK], [FREE, '416,8Hbolt.igs', 1]);
  const shape = await partOf(file, /D9 \(entity type 150\).*D13 \(entity type 150\).*another file \(bolt.igs\)/, 1);
  near(k.cadArea(cad, shape), Math.PI, 1e-6);
  assert.match((await rejection(k.cadImport(cad, `${file}\n${file}`))).message, 'a second IGES file');
});

test('IGES: notes, points, groups and subfigures are no error', async () => {
  const file = igesOf(
    ...disc,
    [NOTE, '212,1,2,1.,1.,1,0.,0.,0,0,0.,0.,0.,2Hhi'],
    [FREE, '314,10.,20.,30.,3Hred'],
    [FREE, '116,1.,2.,3.,0'],
    [FREE, '402,2,17,9', 7],
    [MEMBER, '110,5.,0.,0.,6.,0.,0.'],
    ['00000200', '308,0,3Ha,b,1,21'],
    [PIECE, '110,7.,0.,0.,8.,0.,0.'],
    [FREE, '408,19,0.,1.,0.,1.'],
    ['00000200', '308,0,6Hunused,1,27'],
    ['00010100', '110,7.,5.,0.,8.,5.,0.'],
    [FREE, '110,1.,1.,1.,1.,1.,1.'],
  );
  assert.is(k.cadEdges(cad, await k.cadImport(cad, file)).length, 4);
});

test.run();
