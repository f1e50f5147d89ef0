export { cluster } from './library/cluster.ts';
export { readTable } from './library/read-table.ts';
