import { compile } from './kernel.as.ts?wasm';

type SumEach = (row: number, others: number, results: number, count: number, bytes: number) => void;
type Search = [
  totals: number,
  labels: number,
  first: number,
  n: number,
  k: number,
  bytes: number,
  noise: number,
];

/** The exports of `kernel.as.ts`. */
export interface Loops {
  addRow(totals: number, row: number, bytes: number): void;
  addFourRows(totals: number, a: number, b: number, c: number, d: number, bytes: number): void;
  shiftRow(from: number, to: number, row: number, bytes: number): void;
  shiftFourRows(from: number, to: number, a: number, b: number, c: number, d: number, bytes: number): void;
  firstMisplaced(...search: Search): number;
  firstMisplacedAtRates(...search: [...Search, rates: number]): number;
  sumSquaredDifferences: SumEach;
  sumAbsoluteDifferences: SumEach;
  sumProducts: SumEach;
  squareRoots(row: number, bytes: number): void;
  fourthRoots(row: number, unit: number, bytes: number): void;
  tallyRow(
    row: number,
    bytes: number,
    tallies: number,
    apart: number,
    count: number,
    degreesOfFreedom: number,
  ): void;
  takeShorter(lengths: number, hop: number, onward: number, bytes: number): void;
  takeShorterByPowers(lengths: number, hop: number, onward: number, perUnit: number, bytes: number): void;
}

let compiled: WebAssembly.Module | undefined;

export function loopsOver(memory: WebAssembly.Memory): Loops {
  compiled ??= compile();
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Loops;
}
