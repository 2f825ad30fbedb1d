import type { Vec3 } from '../../3d/types.js';
import { requireSizes, within } from '../arguments.js';
import { CONFUSION, vectorOf } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { messageOf, missingPeer } from '../engine/platform.js';
import { built } from '../engine/topology.js';
import type { Piece } from '../engine/wires.js';
import { tidy, unite } from '../modify/booleans.js';
import { produce } from '../operation.js';
import type { Cad, CadRaw, CadShape } from '../types.js';
import { glyphFaces, turnOf } from './glyph.js';

/** A font from `cadLoadFont`. */
export interface CadFont {
  readonly name: string;
  /** @internal */
  readonly source: CadRaw;
}

/** Reads a TTF, OTF, WOFF or WOFF2 file. Without `fontkit`, it rejects with the install command. */
export async function cadLoadFont(bytes: Uint8Array | ArrayBuffer): Promise<CadFont> {
  let fontkit: CadRaw;
  try {
    fontkit = await import('fontkit');
  } catch (cause) {
    throw missingPeer('cadLoadFont', 'fontkit', cause);
  }
  try {
    const file = fontkit.create(new Uint8Array(bytes));
    const source = file.fonts?.[0] ?? file;
    source.layout('a');
    return { name: source.fullName ?? '', source };
  } catch (cause) {
    throw new SyntaxError(`cadLoadFont: the file is not a whole font (${messageOf(cause)})`, { cause });
  }
}

/**
 * Text on a baseline along +x from the origin, with an em of `size`, raised by `height`. A height of 0 gives faces.
 * Throws a RangeError for a character that the font lacks.
 */
export function cadText(cad: Cad, text: string, font: CadFont, size: number, height: number): CadShape {
  return produce(cad, 'cadText', () => {
    if (!font?.source) throw new TypeError('font must come from "await cadLoadFont(bytes)"');
    requireSizes({ size });
    within('height', height, 0);
    const glyphs = layOut(text, font.source, size);
    const build = (engine: Engine): CadRaw => {
      const flat = tidy(
        engine,
        unite(
          engine,
          glyphs.map((contours) => glyphFaces(engine, contours)),
          CONFUSION,
        ),
      );
      if (height === 0 || glyphs.length === 0) return flat;
      return built(engine, 'BRepPrimAPI_MakePrism', flat, vectorOf(engine, [0, 0, height]), true, true);
    };
    return { key: [glyphs, height], build };
  });
}

/** The contours of each glyph that has any. */
function layOut(text: string, font: CadRaw, size: number): Piece[][][] {
  const scale = size / font.unitsPerEm;
  return text.split(/\r?\n/).flatMap((line, row) => {
    const missing = [...line].find((character) => !font.hasGlyphForCodePoint(character.codePointAt(0)));
    if (missing) throw new RangeError(`the font has no glyph for ${JSON.stringify(missing)}`);
    const { glyphs, positions } = font.layout(line);
    const baseline = -row * (font.ascent - font.descent + font.lineGap);
    let pen = 0;
    return glyphs.flatMap((glyph: CadRaw, i: number) => {
      const { xOffset, yOffset, xAdvance } = positions[i];
      const contours: Piece[][] = [];
      for (const { command, args } of glyph.path.commands) {
        const points: Vec3[] = [];
        for (let at = 0; at < args.length; at += 2)
          points.push([(pen + xOffset + args[at]) * scale, (baseline + yOffset + args[at + 1]) * scale, 0]);
        if (command === 'moveTo') contours.push([]);
        const to = points.pop();
        if (to) contours.at(-1)?.push({ to, controls: points });
      }
      pen += xAdvance;
      const drawn = contours.filter((contour) => turnOf(contour) !== 0);
      return drawn.length > 0 ? [drawn] : [];
    });
  });
}
