// Long files are written some thousands of lines at a time, since millions of live strings stall the collector.
import { aboveLimit } from '../../core/limit.js';
import { MAX_TEXT_LENGTH } from './text.js';

const LINES_PER_CHUNK = 2048;
const SAMPLE_SIZE = 4096;
const GOLDEN_RATIO = 0.6180339887498949;

/** Gives the text of line `index`, without its line break. */
export type LineAt = (index: number) => string;

/** Gives `count` lines in pieces that each end in a line break. */
export function* chunksOfLines(count: number, lineAt: LineAt): Generator<string> {
  for (let first = 0; first < count; first += LINES_PER_CHUNK) {
    const lines: string[] = [];
    for (let i = first; i < Math.min(first + LINES_PER_CHUNK, count); i++) lines.push(lineAt(i));
    yield `${lines.join('\n')}\n`;
  }
}

/** Gives `head` and `count` lines as one string. If `subject` is too large for that, a sample shows it at once. */
export function joinLines(caller: string, subject: string, head: string, count: number, lineAt: LineAt): string {
  const requireFit = (length: number): void => {
    if (length > MAX_TEXT_LENGTH) throw aboveLimit(caller, subject, length, 'characters', MAX_TEXT_LENGTH);
  };
  if (count > 100 * SAMPLE_SIZE) {
    let sampled = 0;
    // Even steps could fall in with the rows of a grid.
    for (let i = 0; i < SAMPLE_SIZE; i++) sampled += lineAt(Math.floor(((i * GOLDEN_RATIO) % 1) * count)).length + 1;
    requireFit((sampled / SAMPLE_SIZE) * count);
  }
  let text = head;
  for (const chunk of chunksOfLines(count, lineAt)) {
    requireFit(text.length + chunk.length);
    text += chunk;
  }
  return text;
}
