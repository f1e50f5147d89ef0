import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** Uniform in [0, 1). */
  unit: () => number;
  /** Uniform over the whole numbers 0 to bound − 1. */
  below: (bound: number) => number;
}

/** One of a seed's independent streams. Each round has its own, so it can be replayed without those before. */
export function randomStream(seed: number, stream: number): Random {
  // Similar states give similar first draws, so every word of the state is a hash of both numbers.
  const state = [1, 2, 3, 4].map((word) => mix(mix(seed + Math.imul(word, 0x9e3779b9)) + mix(stream)));
  const generator = xoroshiro128plusFromState(state);
  const unit = () => (generator.next() >>> 0) / 0x1_0000_0000;
  return { unit, below: (bound) => Math.floor(unit() * bound) };
}

/** An index drawn with probability proportional to its weight. `total` is the weights' sum. */
export function drawWeighted(weights: readonly number[], total: number, random: Random): number {
  let rest = random.unit() * total;
  let index = 0;
  while (index < weights.length - 1 && rest >= weights[index]) rest -= weights[index++];
  return index;
}

/** MurmurHash3's finaliser: each bit of the input affects every bit of the output. */
function mix(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
