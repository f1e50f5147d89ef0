/** A name is tied to the objects that had it, not to a cluster's number, which another run may give to others. */
export interface ClusterName {
  name: string;
  /** Rows of the original table. */
  rows: number[];
}

/** The name of the cluster with these rows: one that shares over half of all that the two hold. */
export function nameFor(rows: number[], names: ClusterName[]): ClusterName | undefined {
  if (names.length === 0) return undefined;
  const own = new Set(rows);
  return names.findLast((named) => {
    const shared = named.rows.filter((row) => own.has(row)).length;
    return shared / (own.size + named.rows.length - shared) > 0.5;
  });
}
