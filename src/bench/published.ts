import type { Preparation } from '../data/preparation.ts';
import type { Metric, Settings } from '../settings/search.ts';

/** The first four are from tables 4.6–4.18 of the dissertation. The last is for the public copies of the data. */
export type Cell = [k: number, minimum: number, bestMean: number, highestCRand: number, lowestKnown: number];

export interface Instance {
  name: string;
  file: string;
  classes: string;
  scale?: Preparation['scale'];
  /** Whether the public copy gives the dissertation's values. Only then can the results be compared. */
  isSameData: boolean;
  /** What the dissertation tuned for this data, in its table 3.2. */
  preset: Partial<Settings>;
  cells: Partial<Record<Metric, Cell>>;
}

export const INSTANCES: Instance[] = [
  {
    name: 'Breast1',
    file: 'breast.csv',
    classes: 'class',
    isSameData: true,
    preset: { poolSize: 3, rho: 1, delta: 4, stall: 15 },
    cells: {
      euclidean: [2, 687524.839, 687524.839, 0.878, 687524.83908],
      cityblock: [2, 1414121.0, 1414121.0, 0.877, 1414121],
      cosine: [3, 8340.249, 8340.249, 0.294, 8340.2491297],
      pearson: [3, 38752.798, 38752.798, 0.311, 38752.798373],
    },
  },
  {
    name: 'Breast2',
    file: 'breast.csv',
    classes: 'class2',
    isSameData: true,
    preset: { poolSize: 6, rho: 3, delta: 550, stall: 15 },
    cells: {
      euclidean: [15, 57332.552, 57430.817, 0.017, 57318.303452],
      cityblock: [19, 82598.0, 83033.633, 0.016, 82509],
      cosine: [8, 2115.512, 2115.631, 0.022, 2115.5117413],
      pearson: [11, 5891.409, 5894.178, 0.017, 5891.4093049],
    },
  },
  {
    name: 'BreastA',
    file: 'breast_a.csv',
    classes: 'class',
    isSameData: true,
    preset: { poolSize: 4, rho: 1, delta: 4, stall: 15 },
    cells: {
      euclidean: [2, 31746.598, 31758.229, 0.723, 31746.597999],
      cityblock: [2, 802590.211, 802815.849, 0.723, 802590.21136],
      cosine: [2, 1567.229, 1567.643, 0.687, 1567.2292177],
      pearson: [2, 1711.558, 1711.558, 0.692, 1711.5576656],
    },
  },
  {
    name: 'BreastB1',
    file: 'breast_b.csv',
    classes: 'class',
    isSameData: true,
    preset: { poolSize: 3, rho: 1, delta: 30, stall: 15 },
    cells: {
      euclidean: [2, 11679.08, 11679.08, 0.694, 11672.380764],
      cityblock: [4, 132996.726, 133649.979, 0.366, 132461.51608],
      cosine: [2, 16.952, 16.954, 0.694, 16.951770686],
      pearson: [2, 177.993, 178.201, 0.766, 177.9926946],
    },
  },
  {
    name: 'BreastB2',
    file: 'breast_b.csv',
    classes: 'class2',
    isSameData: true,
    preset: { poolSize: 3, rho: 1, delta: 30, stall: 15 },
    cells: {
      euclidean: [2, 11679.08, 11679.08, 0.322, 11672.380764],
      cityblock: [7, 68808.009, 69754.189, 0.367, 68150.181866],
      cosine: [2, 16.952, 16.955, 0.322, 16.951770686],
      pearson: [2, 177.993, 178.211, 0.322, 177.9926946],
    },
  },
  {
    name: 'DLBCLA',
    file: 'dlbcl_a.csv',
    classes: 'class',
    isSameData: true,
    preset: { poolSize: 5, rho: 2, delta: 100, stall: 15 },
    cells: {
      euclidean: [4, 29435407.826, 29440738.301, 0.504, 29435407.826],
      cityblock: [3, 460537685.653, 460543052.029, 0.838, 460537685.653],
      cosine: [4, 209.017, 209.028, 0.619, 209.01696608],
      pearson: [4, 245.789, 245.793, 0.607, 245.78888527],
    },
  },
  {
    name: 'DLBCLB',
    file: 'dlbcl_b.csv',
    classes: 'class',
    isSameData: false,
    preset: { poolSize: 5, rho: 2, delta: 100, stall: 15 },
    cells: {
      euclidean: [4, 106418.928, 106456.111, 0.537, 106418.08003],
      cityblock: [2, 4308801.344, 4308906.915, 0.703, 4308769.1412],
      cosine: [4, 3164.281, 3164.341, 0.5, 3164.2808751],
      pearson: [2, 7015.971, 7015.971, 0.585, 7015.9722055],
    },
  },
  {
    name: 'Iris',
    file: 'iris.csv',
    classes: 'class',
    isSameData: true,
    preset: { poolSize: 3, rho: 1, delta: 4, stall: 15 },
    cells: {
      euclidean: [3, 3409.739, 3409.739, 0.757, 3409.7392314],
      cityblock: [3, 5745.6, 5745.6, 0.818, 5745.6],
      cosine: [3, 8.166, 8.166, 0.942, 8.1661464864],
      pearson: [3, 21.948, 21.948, 0.886, 21.948404198],
    },
  },
  {
    name: 'MultiA',
    file: 'multi_a.csv',
    classes: 'class',
    isSameData: true,
    preset: { poolSize: 5, rho: 2, delta: 70, stall: 15 },
    cells: {
      euclidean: [4, 55453218.807, 55453218.807, 0.874, 55453218.811],
      cityblock: [4, 1481082000.794, 1481511389.332, 0.924, 1481082000.38],
      cosine: [4, 165.416, 165.416, 0.831, 165.4161688],
      pearson: [4, 196.102, 196.102, 0.829, 196.10216344],
    },
  },
  {
    name: 'Novartis',
    file: 'novartis.csv',
    classes: 'class',
    scale: 'mad',
    isSameData: false,
    preset: { poolSize: 5, rho: 3, delta: 70, stall: 15 },
    cells: {
      euclidean: [4, 46554.627, 46554.627, 0.95, 59003.8697],
      cityblock: [4, 1033080.467, 1033080.467, 0.95, 1260550.7151],
      cosine: [4, 895.503, 895.503, 0.95, 748.2357],
      pearson: [4, 894.191, 894.191, 0.95, 746.0972],
    },
  },
  {
    name: 'Yeast',
    file: 'yeast.csv',
    classes: 'class',
    isSameData: true,
    preset: { poolSize: 7, rho: 3, delta: 1200, stall: 5 },
    cells: {
      euclidean: [9, 28113.41, 28121.595, 0.153, 28113.410296],
      cityblock: [7, 73712.81, 73716.264, 0.161, 73712.81],
      cosine: [9, 2102.333, 2102.849, 0.137, 2102.3330814],
      pearson: [9, 9658.331, 9660.914, 0.138, 9658.3314087],
    },
  },
  {
    name: 'Protein1',
    file: 'protein.csv',
    classes: 'class',
    isSameData: false,
    preset: { poolSize: 5, rho: 2, delta: 450, stall: 15 },
    cells: {
      euclidean: [4, 5788404.396, 5788500.582, 0.297, 5780202.5092],
      cityblock: [5, 31980107.6, 31981351.963, 0.31, 31944147.9],
      cosine: [4, 1036.075, 1036.077, 0.35, 1031.2583333],
      pearson: [4, 2328.064, 2328.07, 0.345, 2319.0788941],
    },
  },
  {
    name: 'Protein2',
    file: 'protein.csv',
    classes: 'class2',
    isSameData: false,
    preset: { poolSize: 5, rho: 3, delta: 450, stall: 15 },
    cells: {
      euclidean: [11, 1761062.649, 1761558.537, 0.169, 1760853.9681],
      cityblock: [9, 16525616.3, 16531281.953, 0.18, 16519671.1],
      cosine: [12, 238.014, 238.073, 0.17, 237.70551011],
      pearson: [12, 536.954, 537.123, 0.172, 536.48319734],
    },
  },
];
