export const VIEWS = { explore: 'Explore', clusters: 'Clusters', tune: 'Tune', learn: 'Learn' };
export type View = keyof typeof VIEWS;

/** The pictures of the Explore view. */
export const LAYOUTS = {
  map: 'Map',
  cliques: 'Cliques',
  matrix: 'Matrix',
  landscape: 'Landscape',
  paths: 'Paths',
};
export type Layout = keyof typeof LAYOUTS;
