import { range } from 'd3';
import { create } from 'zustand';
import { isShape } from '../data/samples.ts';
import { SHAPE_SIZES, type Point } from '../data/shapes.ts';
import { load, replaceWork, useLoading } from './loading.ts';
import { showMessage } from './message.ts';
import { useWork, type Work } from './work.ts';

/** The drawing board. Its points run ahead of the loaded data, which follows a moment later. */
interface Drawing {
  isOpen: boolean;
  points: Point[];
  /** The points before each stroke. */
  undo: Point[][];
  /** What to go back to if the board is left with nothing to cluster. */
  before?: Work;
  keptBefore?: Work;
}

export const useDrawing = create<Drawing>(() => ({ isOpen: false, points: [], undo: [] }));

/** Opens the board on the drawing or generated shape on show, else on the last drawing, else empty. */
export function openDrawing(): void {
  const before = useWork.getState();
  const { source, original } = before.loaded!;
  const keptBefore = useLoading.getState().kept.drawing;
  const kept = keptBefore?.loaded?.source;
  const keptPoints = kept?.kind === 'drawing' ? kept.points : undefined;
  const isPlane = source.kind === 'drawing' || (source.kind === 'sample' && isShape(source.id));
  const shown = range(isPlane ? original.n : 0).map((i): Point => [
    original.values[2 * i],
    original.values[2 * i + 1],
  ]);
  const undo = source.kind === 'sample' && isPlane && keptPoints ? [keptPoints] : [];
  useDrawing.setState({ isOpen: true, undo, before, keptBefore });
  if (source.kind === 'drawing') useDrawing.setState({ points: source.points });
  else setPoints(isPlane ? shown : (keptPoints ?? []));
}

export function closeDrawing(): void {
  const { points, before, keptBefore } = useDrawing.getState();
  const { loaded, settings } = useWork.getState();
  useDrawing.setState({ isOpen: false, before: undefined, keptBefore: undefined });
  if (points.length < 2) {
    replaceWork(before!);
    useLoading.setState(({ kept: { file } }) => ({
      kept: { ...(file && { file }), ...(keptBefore && { drawing: keptBefore }) },
    }));
  } else if (
    loaded!.source.kind !== 'drawing' ||
    loaded!.source.points !== points ||
    settings.k > points.length
  ) {
    void follow(points, Math.min(settings.k, points.length));
  }
}

export function beginStroke(): void {
  useDrawing.setState(({ undo, points }) => ({ undo: [...undo, points] }));
}

export function setPoints(points: Point[]): void {
  if (points.length > SHAPE_SIZES.max)
    return showMessage(`A drawing holds at most ${SHAPE_SIZES.max} points.`);
  useDrawing.setState({ points });
  void follow(points);
}

export function undoStroke(): void {
  const { undo, points } = useDrawing.getState();
  // A stroke that changed nothing is not worth an undo of its own.
  const last = undo.findLastIndex((earlier) => earlier !== points);
  if (last < 0) return;
  useDrawing.setState({ undo: undo.slice(0, last) });
  setPoints(undo[last]);
}

function follow(points: Point[], k?: number) {
  return load({ source: { kind: 'drawing', points }, settings: () => (k ? { k } : {}) });
}

useWork.subscribe((work, before) => {
  const isOtherData = work.loaded !== before.loaded && work.loaded?.source.kind !== 'drawing';
  if (isOtherData) useDrawing.setState({ isOpen: false, before: undefined });
});
