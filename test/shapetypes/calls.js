// Seeded calls of every member, which can be made on either library.
import { seeded } from '../support/random.js';

const moves = 'transform:T changeBasis:FF planeToPlane:FF rotate:n,nP scale:n,nn,nnP translate:V,Vn';

/** By class: the letter of an instance, then each method with the letters of its argument lists. `$` marks a static. */
export const MEMBERS = {
  Point: [
    'P',
    `$origin: add:P,V,nn,n subtract:P,nn multiply:n,nn divide:p,pp distanceTo:P equals:P,Pp withX:n withY:n ${moves}`,
  ],
  Vector: [
    'V',
    `$fromPoints:PP $worldX: $worldY: add:V,nn subtract:V,nn multiply:n,nn divide:p,pp angle:V angleSigned:V dotProduct:V equals:V,Vp isParallelTo:V,Vu isPerpendicularTo:V,Vu isXAxis: isYAxis: perpendicular: reverse: unitize: withLength:n withX:n withY:n ${moves}`,
  ],
  Plane: [
    'F',
    `$worldXY: $fromPoints:PP equals:F,Fp pointAt:P,nn remapToPlaneSpace:P withOrigin:P withXAxis:V ${moves}`,
  ],
  Interval: [
    'I',
    '$fromValues:N $union:II $intersection:II asSorted: contains:n,nb,nbp containsPoint:n,np equals:I grow:n remapToInterval:n reverse: swap: valueAt:n withT0:n withT1:n',
  ],
  IntervalSorted: [
    'S',
    '$fromCenter:nn inflate:n withMin:n withMax:n grow:n reverse: swap: withT0:n withT1:n asSorted:',
  ],
  Transform: [
    'M',
    '$fromDiagonal:,nn $identity: $changeBasis:FF $planeToPlane:FF $rotate:n,nP $scale:n,nnP $translate:V,Vn equals:M inverse: multiply:M withValues:nnnn,nnnnnnnnn transformPoint:P transformPoints:A transformVector:V',
  ],
  Line: [
    'L',
    `$fromVector:PV,PVn $fromCoords:l closestParameter:P,Pb closestPoint:P,Pb distanceTo:P,Pb,L,Lb equals:L,Lp extend:nn flip: intersection:X pointAt:n,nb pointAtLength:n,nb withFrom:P withTo:P withLength:n ${moves}`,
  ],
  Ray: [
    'R',
    `$fromPoints:PP closestParameter:P,Pr closestPoint:P,Pr equals:R,Rp intersection:X,Xr pointAt:n withFrom:P withDirection:V ${moves}`,
  ],
  Circle: [
    'C',
    `$fromCenterStart:PP $fromThreePoints:PPP contains:P,Pp closestParameter:P closestPoint:P,Pb equals:C pointAt:n pointAtLength:n tangentAt:n withArea:n withCircumference:n withDiameter:n withRadius:n withPlane:F withCenter:P ${moves}`,
  ],
  BoundingBox: [
    'B',
    `$fromCorners:PP $fromPoints:A $union:BB $intersection:BB closestPoint:P,Pb contains:P,Pb,Pbp corner:bb getCorners: getEdges: inflate:n,nn overlaps:B pointAt:P,nn remapToBox:P equals:B toPolyline: withXRange:S withYRange:S ${moves}`,
  ],
  Rectangle: [
    'Q',
    `$fromCorners:PP,PPF $fromCenter:Fnn closestPoint:P,Pb contains:P,Pp corner:bb equals:Q getCorners: getEdges: pointAt:P,nn toPolyline: withPlane:F withX:S withY:S ${moves}`,
  ],
  Polyline: [
    'Y',
    `$fromCoords:l,lb center: closestIndex:P closestParameter:P closestPoint:P,Pb deleteShortSegments:,p equals:Y intersection:X makeClosed: mergeColinearSegments:,u,ub normalAt:u orientation:,b pointAt:u segmentAt:u trim:U reverse: contains:P,Pp withOrientation:o,ob asGeoJSON: ${moves}`,
  ],
  Polygon: [
    'G',
    `$fromCoords:g closestLoop:P closestPoint:P contains:P,Pp equals:G union:G,H intersection:G,H difference:G,H asGeoJSON: ${moves}`,
  ],
  Intersection: [
    '',
    '$lineLine:LL,LLb $lineBox:LB $lineCircle:LC $rayLine:RL,RLr $rayRay:RR,RRr $rayBox:RB,RBr $rayCircle:RC,RCr $horizontalRayLine:PL $horizontalRayPolyline:PY $line:LX $ray:RX,RXr $polyline:YX',
  ],
};

/** Makers of arguments, by letter. */
export function makers(s, seed, whole) {
  const random = seeded(seed);
  const n = () => (whole ? random.integer(-4, 4) : random.between(-4, 4));
  const p = () => Math.abs(n()) + 1;
  const u = () => (whole ? random.integer(0, 8) / 4 : random.between(0, 2));
  const P = () => new s.Point(n(), n());
  const V = () => (random.integer(0, 1) ? new s.Vector(n() || 1, n()) : new s.Vector(n(), n() || 1));
  const F = () =>
    new s.Plane(P(), whole ? random.pick([new s.Vector(1, 0), new s.Vector(0, 1), new s.Vector(-1, 0), V()]) : V());
  const S = (from = n()) => new s.IntervalSorted(from, from + p());
  const A = () => [P()].flatMap((start) => [start, start.add(p(), n()), start.add(6, p() + 4), start.add(-p(), 9)]);
  const g = (x = n(), y = n()) => [
    [
      [x, y],
      [x + 4 + p(), y],
      [x + 4, y + 4 + p()],
      [x, y + 4],
      [x, y],
    ],
    [
      [x + 1, y + 1],
      [x + 3, y + 1],
      [x + 1, y + 3],
      [x + 1, y + 1],
    ],
  ];
  const make = {
    n,
    p,
    u,
    P,
    V,
    F,
    S,
    A,
    g,
    b: () => random.pick([true, false]),
    r: () => random.integer(0, 2),
    o: () => random.integer(1, 2),
    l: () => [
      [n(), n()],
      [n(), n()],
    ],
    N: () => [n(), n(), n()],
    I: () => new s.Interval(n(), n()),
    U: () => new s.Interval(u(), u()),
    M: () => new s.Transform(...Array.from({ length: 9 }, n)),
    T: () => s.Transform.rotate(n(), P()).multiply(s.Transform.scale(p())),
    L: () => s.Line.fromVector(P(), V()),
    R: () => new s.Ray(P(), V()),
    C: () => new s.Circle(p(), F()),
    B: () => new s.BoundingBox(S(), S()),
    Q: () => new s.Rectangle(F(), S(), S()),
    Y: () => new s.Polyline(make.b() ? A() : A().reverse(), make.b()),
    G: () => s.Polygon.fromCoords(g()),
    H: () => [make.G().boundary, make.G().boundary],
    X: () => random.pick([...'PLRCBQYGH'].map((letter) => make[letter]))(),
  };
  return make;
}

const gettersOf = (prototype) =>
  prototype
    ? [
        ...Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { get }]) =>
          get && key !== '__proto__' ? [key] : [],
        ),
        ...gettersOf(Object.getPrototypeOf(prototype)),
      ]
    : [];

/** Every call as `{ name, inputs(make), call(library, inputs) }`. The getters are those of `reference`. */
export function listCalls(reference) {
  return Object.entries(MEMBERS).flatMap(([owner, [letter, members]]) => [
    ...[...new Set(gettersOf(reference[owner].prototype))].map((key) => ({
      name: `${owner}.${key}`,
      inputs: (make) => [make[letter]()],
      call: (_, [self]) => self[key],
    })),
    ...`${members}${letter && ' toString:'}`.split(' ').flatMap((member) => {
      const [, isStatic, key, lists] = /(\$?)(\w+):(.*)/.exec(member);
      return lists.split(',').map((list) => ({
        name: `${owner}.${key}(${list})`,
        inputs: (make) => [...(isStatic ? list : letter + list)].map((code) => make[code]()),
        call: isStatic ? (library, args) => library[owner][key](...args) : (_, [self, ...args]) => self[key](...args),
      }));
    }),
  ]);
}

function describe(value) {
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `{${value.map(describe)}}`;
  if (value.constructor === Object)
    return `{${Object.keys(value)
      .sort()
      .map((key) => describe(value[key]))}}`;
  return `${value.constructor.name}${value}${'widthX' in value ? `${value.x}${value.y}` : ''}`;
}

/** The inputs of a call, and its result or type of error as text. */
export function outcome(library, { inputs, call }, seed, whole) {
  const args = inputs(makers(library, seed, whole));
  try {
    return { args, text: describe(call(library, args)) };
  } catch (error) {
    return { args, text: `throws ${error.name}` };
  }
}

const NUMBER = /-?\d+\.?\d*(?:e[-+]?\d+)?/g;

/** Whether two results differ only by rounding. */
export function alike(a, b) {
  const numbers = b.match(NUMBER);
  return (
    a.replace(NUMBER, '#') === b.replace(NUMBER, '#') &&
    (a.match(NUMBER) ?? []).every((value, i) => Math.abs(value - numbers[i]) <= 1e-9 * (1 + Math.abs(value)))
  );
}
