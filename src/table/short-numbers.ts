import { POWERS_OF_TEN } from './decimal.ts';
import { compile } from './short-numbers.as.ts?wasm';

/** Cells in bulk: where each ends in its row's text, its form and its value. */
export interface Cells {
  ends: Int32Array;
  forms: Uint8Array;
  values: Float64Array;
}

/** The most characters of one call. A zero follows them, which ends the reading. */
const WINDOW = 2048;
const [POWERS, ENDS, FORMS, VALUES] = [2 * WINDOW, 3 * WINDOW, 5 * WINDOW, 6 * WINDOW];

type Read = (
  stop: number,
  offset: number,
  powers: number,
  ends: number,
  forms: number,
  values: number,
) => number;
let loaded: { read: Read; text: Uint8Array; cells: Cells } | undefined;

function load() {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const { buffer } = memory;
  new Float64Array(buffer, POWERS).set(POWERS_OF_TEN);
  return {
    read: new WebAssembly.Instance(compile(), { env: { memory } }).exports.readShortNumbers as Read,
    text: new Uint8Array(buffer),
    cells: {
      ends: new Int32Array(buffer, ENDS),
      forms: new Uint8Array(buffer, FORMS),
      values: new Float64Array(buffer, VALUES),
    },
  };
}

/**
 * Reads a run of short plain numbers from the start of `codes`, each ended by `stop`, into `into` from the place `at`
 * on. Their ends count from `offset`. Returns how many it read, which may be none, or only the first of a long run.
 */
export function readShortNumbers(
  codes: Uint8Array,
  stop: number,
  offset: number,
  into: Cells,
  at: number,
): number {
  const { read, text, cells } = (loaded ??= load());
  const window = codes.subarray(0, WINDOW);
  text.set(window);
  text[window.length] = 0;
  const count = read(stop, offset, POWERS, ENDS, FORMS, VALUES);
  into.ends.set(cells.ends.subarray(0, count), at);
  into.forms.set(cells.forms.subarray(0, count), at);
  into.values.set(cells.values.subarray(0, count), at);
  return count;
}
