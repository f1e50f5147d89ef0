/** Other ways to cluster, each with the criterion that it minimises. */
export const RIVALS = {
  kmeans: { name: 'k-means', criterion: 'sum of squared distances to the means', needsFeatures: true },
  kmedians: { name: 'k-medians', criterion: 'total dissimilarity to the medians', needsFeatures: true },
  pam: { name: 'PAM', criterion: 'total dissimilarity to the medoids', needsFeatures: false },
};

export type Rival = keyof typeof RIVALS;

export function isRival(name: string): name is Rival {
  return Object.hasOwn(RIVALS, name);
}

export function rivalsFor({ isMatrix }: { isMatrix?: boolean }): Rival[] {
  return (Object.keys(RIVALS) as Rival[]).filter((rival) => !isMatrix || !RIVALS[rival].needsFeatures);
}
