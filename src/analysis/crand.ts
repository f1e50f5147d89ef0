import { pairCount, type Labels } from '../problem/solution.ts';

/**
 * The corrected (adjusted) Rand index of Hubert and Arabie: 1 when clusters and classes agree, and about 0 for
 * a chance clustering. Objects whose class is unknown (−1) are left out.
 */
export function correctedRand(clusters: Labels, classes: Labels): number {
  const [k, classCount] = [clusters, classes].map(
    (labels) => 1 + labels.reduce((most, label) => Math.max(most, label), 0),
  );
  const [byCluster, byClass, byBoth] = [k, classCount, k * classCount].map(
    (length) => new Int32Array(length),
  );
  // Each object makes a pair with every one before it in the same cluster, class or both.
  let [known, inCluster, inClass, inBoth] = [0, 0, 0, 0];
  for (let i = 0; i < classes.length; i++) {
    if (classes[i] < 0) continue;
    known++;
    inCluster += byCluster[clusters[i]]++;
    inClass += byClass[classes[i]]++;
    inBoth += byBoth[classes[i] * k + clusters[i]]++;
  }
  const expected = (inCluster * inClass) / Math.max(1, pairCount(known));
  const most = (inCluster + inClass) / 2;
  // Both are one cluster, or both all singletons: they agree, though the formula is 0 / 0.
  return most === expected ? 1 : (inBoth - expected) / (most - expected);
}
