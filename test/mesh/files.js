import * as assert from 'uvu/assert';
import { seeded } from '../support/random.js';

/** A text as editors and Windows save it. */
export const savedForms = (text) => [
  text,
  new TextEncoder().encode(text).buffer,
  Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  Buffer.from(text.replaceAll('\n', '\r').trimEnd()),
  Buffer.from(`\ufeff${text}`, 'utf16le'),
  Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  Buffer.from(text, 'utf16le'),
];

/** Damages `sample` in seeded ways. `read` must cope, or throw an error in the name of `reader`. */
export function fuzz(reader, sample, read, runs = 3000) {
  const random = seeded(sample.length);
  const scraps = ['-', '9999999999', '1e999', '\n', ' ', '/', '\\\n', '"', ',', ';', '\0', 'NaN', '[', 'null', '0'];
  let refused = 0;
  for (let run = 0; run < runs; run++) {
    const bytes = [...Buffer.from(sample)];
    for (let edits = random.integer(1, 3); edits > 0; edits--) {
      const at = random.integer(0, bytes.length);
      random.pick([
        () => bytes.splice(at),
        () => bytes.splice(at, random.integer(1, 12)),
        () => bytes.splice(at, 1, random.integer(0, 255)),
        () => bytes.splice(at, random.integer(0, 1), ...Buffer.from(random.pick(scraps))),
      ])();
    }
    try {
      read(Uint8Array.from(bytes));
    } catch (error) {
      assert.ok(error.message.startsWith(`${reader}: `), `run ${run}: ${error.stack}`);
      refused++;
    }
  }
  assert.ok(refused > 0 && refused < runs);
}
