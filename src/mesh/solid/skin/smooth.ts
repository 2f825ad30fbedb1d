// Slight corners in a row of stations are shaded as a curve.
import { badValue } from '../options.js';
import { ARRIVING, IS_BREAK, LEAVING, STATION, TURN, type Stations } from './stations.js';

const smoothAngle = /* @__PURE__ */ new Float64Array(1);

/** Checks the option, and keeps it for {@link smoothStations}. */
export function readSmoothAngle(caller: string, options: { readonly smoothAngle?: number }): void {
  const angle = 'smoothAngle' in options ? (options.smoothAngle ?? Math.PI / 9) : Math.PI / 9;
  if (!(angle >= 0 && angle <= Math.PI)) throw badValue(caller, 'smoothAngle', 'from 0 to π radians', angle);
  smoothAngle[0] = angle;
}

/** Gives each station that turns by less than the smooth angle one set of normals, and lets faces run on through it. */
export function smoothStations({ data, count }: Stations): void {
  // A corner of just that angle, as on a regular polygon, must not depend on rounding.
  const limit = smoothAngle[0] * (1 - 1e-9);
  for (let at = 0; at < STATION * count; at += STATION) {
    if (!(data[at + TURN] < limit)) continue;
    for (let i = at; i < at + 6; i++)
      data[i + ARRIVING] = data[i + LEAVING] = (data[i + ARRIVING] + data[i + LEAVING]) / 2;
    data[at + IS_BREAK] = 0;
  }
}
