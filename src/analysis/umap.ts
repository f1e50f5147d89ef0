import { mean, range } from 'd3';
import { UMAP } from 'umap-js';
import { measureTo } from '../problem/dissimilarity.ts';
import type { Features } from '../problem/features.ts';
import { nearestPlaces, type Neighbours } from '../problem/neighbours.ts';
import { randomStream } from '../problem/random.ts';
import { thin } from '../problem/sampling.ts';
import type { Metric } from '../settings/search.ts';
import { formatCount } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import type { Projection } from './projection.ts';

const NEIGHBOURS = 15;
const MOST_EMBEDDED = 3000;

/** UMAP of the chosen dissimilarity. On large data it embeds an even sample, and puts the others among their nearest three. */
export function* umapProjection(
  features: Features,
  metric: Metric,
  seed: number,
): Generator<number, Projection> {
  const { n } = features;
  if (n < 5) throw new InputError('UMAP needs at least five objects.');
  const embedded = thin(range(n), MOST_EMBEDDED);
  const measure = measureTo(embedded, features, metric);
  const searchShare = embedded.length < n ? 0.5 : 0.1;
  const isEmbedded = new Set(embedded);
  const nNeighbors = Math.min(NEIGHBOURS, Math.ceil(n / 2));
  const neighbours: Neighbours[] = [];
  for (let i = 0; i < n; i++) {
    neighbours.push(nearestPlaces(measure(i), isEmbedded.has(i) ? nNeighbors : 3));
    if (i % 256 === 0) yield (searchShare * i) / n;
  }

  const umap = new UMAP({ nNeighbors, nEpochs: 300, random: randomStream(seed, 0).unit });
  const own = embedded.map((object) => neighbours[object]);
  // UMAP's tolerances are absolute, so it gets dissimilarities of about 1.
  const unit = mean(own, ({ distances }) => distances.at(-1)) || 1;
  umap.setPrecomputedKNN(
    own.map(({ places }) => places),
    own.map(({ distances }) => distances.map((d) => d / unit)),
  );
  const epochs = umap.initializeFit(embedded.map((object) => [object]));
  for (let epoch = 0; epoch < epochs; epoch = umap.step())
    yield searchShare + ((1 - searchShare) * epoch) / epochs;

  const points = umap.getEmbedding();
  const [x, y] = [0, 1].map((axis) => {
    const values = Float64Array.from(neighbours, ({ places }) =>
      mean(places, (place) => points[place][axis])!,
    );
    embedded.forEach((object, place) => (values[object] = points[place][axis]));
    const basis =
      embedded.length < n && axis === 0 ? ` (from ${formatCount(embedded.length)} of the objects)` : '';
    return { name: `UMAP ${axis + 1}${basis}`, values, isArbitrary: true };
  });
  return { x, y, isExact: false };
}
