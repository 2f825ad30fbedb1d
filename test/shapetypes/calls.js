// Every member of shapetypes as a call that can be made on either library. The tests compare them, and the benchmarks
// time them. The letters name the makers of inputs.js.
const MOVES = 'transform:T changeBasis:FF planeToPlane:FF rotate:n,nP scale:n,nn,nnP translate:V,Vn';

/** By class: the letter of an instance, then each method with its argument lists. `$` marks a static. */
const MEMBERS = {
  Point: `P $origin: add:P,V,nn,n subtract:P,nn multiply:n,nn divide:p,pp distanceTo:P equals:P,Pp withX:n withY:n
    ${MOVES}`,
  Vector: `V $fromPoints:PP $worldX: $worldY: add:V,nn subtract:V,nn multiply:n,nn divide:p,pp angle:V angleSigned:V
    dotProduct:V equals:V,Vp isParallelTo:V,Vu isPerpendicularTo:V,Vu isXAxis: isYAxis: perpendicular: reverse: unitize:
    withLength:n withX:n withY:n ${MOVES}`,
  Plane: `F $worldXY: $fromPoints:PP equals:F,Fp pointAt:P,nn remapToPlaneSpace:P withOrigin:P withXAxis:V ${MOVES}`,
  Interval: `I $fromValues:N $union:II $intersection:II asSorted: contains:n,nb,nbp containsPoint:n,np equals:I grow:n
    remapToInterval:n reverse: swap: valueAt:n withT0:n withT1:n`,
  IntervalSorted: `S $fromCenter:nn,np inflate:n withMin:n withMax:n grow:n reverse: swap: withT0:n withT1:n asSorted:`,
  Transform: `M $fromDiagonal:,nn $identity: $changeBasis:FF $planeToPlane:FF $rotate:n,nP $scale:n,nnP $translate:V,Vn
    equals:M inverse: multiply:M withValues:nnnn,nnnnnnnnn transformPoint:P transformPoints:A transformVector:V`,
  Line: `L $fromVector:PV,PVn $fromCoords:l closestParameter:P,Pb closestPoint:P,Pb distanceTo:P,Pb,L,Lb equals:L,Lp
    extend:nn flip: intersection:X pointAt:n,nb pointAtLength:n,nb withFrom:P withTo:P withLength:n ${MOVES}`,
  Ray: `R $fromPoints:PP closestParameter:P,Pr closestPoint:P,Pr equals:R,Rp intersection:X,Xr pointAt:n withFrom:P
    withDirection:V ${MOVES}`,
  Circle: `C $fromCenterStart:PP $fromThreePoints:PPP contains:P,Pp closestParameter:P closestPoint:P,Pb equals:C
    pointAt:n pointAtLength:n tangentAt:n withArea:n withCircumference:n withDiameter:n withRadius:n withPlane:F
    withCenter:P ${MOVES}`,
  BoundingBox: `B $fromCorners:PP $fromPoints:A $union:BB $intersection:BB closestPoint:P,Pb contains:P,Pb,Pbp corner:bb
    getCorners: getEdges: inflate:n,nn overlaps:B pointAt:P,nn remapToBox:P equals:B toPolyline: withXRange:S
    withYRange:S ${MOVES}`,
  Rectangle: `Q $fromCorners:PP,PPF $fromCenter:Fnn closestPoint:P,Pb contains:P,Pp corner:bb equals:Q getCorners:
    getEdges: pointAt:P,nn toPolyline: withPlane:F withX:S withY:S ${MOVES}`,
  Polyline: `Y $fromCoords:l,lb center: closestIndex:P closestParameter:P closestPoint:P,Pb deleteShortSegments:,p
    equals:Y intersection:X makeClosed: mergeColinearSegments:,u,ub normalAt:u orientation:,b pointAt:u segmentAt:u
    trim:U reverse: contains:P,Pp withOrientation:o,ob asGeoJSON: ${MOVES}`,
  Polygon: `G $fromCoords:g closestLoop:P closestPoint:P contains:P,Pp equals:G union:G,H intersection:G,H
    difference:G,H asGeoJSON: ${MOVES}`,
  Intersection: `- $lineLine:LL,LLb $lineBox:LB $lineCircle:LC $rayLine:RL,RLr $rayRay:RR,RRr $rayBox:RB,RBr
    $rayCircle:RC,RCr $horizontalRayLine:PL $horizontalRayPolyline:PY $line:LX $ray:RX,RXr $polyline:YX`,
};

function gettersOf(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get }]) => get);
  return [...new Set([...own.map(([key]) => key), ...gettersOf(Object.getPrototypeOf(prototype))])];
}

/** `source` is an expression in `library` and the `names` of the inputs, which are made from `letters`. */
function defineCall(name, letters, express) {
  const names = [...letters].map((_, i) => `input${i}`);
  const source = express(names);
  return { name, letters, names, source, call: new Function('library', ...names, `return ${source}`) };
}

function methodCalls(owner, self, member) {
  const [, isStatic, key, lists] = /(\$?)(\w+):(.*)/.exec(member);
  return lists.split(',').map((list) => {
    const name = `${owner}.${key}(${list})`;
    return isStatic
      ? defineCall(name, list, (names) => `library.${owner}.${key}(${names})`)
      : defineCall(name, self + list, ([first, ...rest]) => `${first}.${key}(${rest})`);
  });
}

/** Every call. The getters are those of the library `reference`. */
export function listCalls(reference) {
  return Object.entries(MEMBERS).flatMap(([owner, table]) => {
    const [self, ...members] = table.split(/\s+/);
    const { prototype } = reference[owner];
    if (prototype === undefined) return members.flatMap((member) => methodCalls(owner, self, member));
    return [
      ...gettersOf(prototype).map((key) => defineCall(`${owner}.${key}`, self, ([first]) => `${first}.${key}`)),
      ...[...members, 'toString:'].flatMap((member) => methodCalls(owner, self, member)),
    ];
  });
}
