import type { ScaleLinear } from 'd3';
import { type KeyboardEvent, type PointerEvent, useState } from 'react';
import type { Dendrogram } from '../../../problem/dendrogram.ts';
import { app } from '../../app.ts';
import type { Area } from '../../charts/Axis.tsx';
import { pointerIn } from '../../charts/Plot.tsx';
import type { Size } from '../../charts/use-size.ts';

interface Props {
  tree: Dendrogram;
  k: number;
  /** From a height to its pixel. */
  y: ScaleLinear<number, number>;
  area: Area;
  size: Size;
}

/** The line at which a hierarchical rival's tree is cut. Dragging it chooses k. */
export function Cut({ tree, k, y, area, size }: Props) {
  const [dragged, setDragged] = useState<number>();
  const n = tree.length + 1;
  const kAt = (height: number) => Math.min(100, 1 + tree.filter((merge) => merge.height > height).length);
  const own = ((tree[n - k - 1]?.height ?? 0) + (tree[n - k]?.height ?? y.domain()[1])) / 2;
  const shown = dragged === undefined ? k : kAt(dragged);
  const choose = (chosen: number) =>
    app.workspaceStore.changeSettings({ k: Math.max(1, Math.min(n, chosen)) });
  const heightAt = (event: PointerEvent<SVGGElement>) =>
    y
      .copy()
      .clamp(true)
      .invert(pointerIn({ ...event, currentTarget: event.currentTarget.ownerSVGElement! }, size)[1]);
  const press = (event: KeyboardEvent) => {
    const step = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    choose(k + step);
  };
  return (
    <g
      className="cut"
      role="slider"
      tabIndex={0}
      aria-label="Cut of the tree"
      aria-orientation="vertical"
      aria-valuemin={1}
      aria-valuemax={n}
      aria-valuenow={shown}
      transform={`translate(0,${y(dragged ?? own)})`}
      onKeyDown={press}
      onClick={(event) => event.stopPropagation()}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setDragged(own);
      }}
      onPointerMove={(event) => dragged !== undefined && setDragged(heightAt(event))}
      onPointerUp={() => {
        choose(shown);
        setDragged(undefined);
      }}
      onPointerCancel={() => setDragged(undefined)}
    >
      <rect
        className="screen-only"
        x={area.left}
        y={-12}
        width={size.width - area.left}
        height={24}
        fill="transparent"
      />
      <path
        d={`M${area.left},0H${area.right + 4}`}
        stroke="var(--hot)"
        strokeWidth={1.5}
        strokeDasharray="5 3"
      />
      <text className="hot" x={area.right + 7} dy="0.34em">
        k = {shown}
        <tspan className="screen-only"> ↕</tspan>
      </text>
    </g>
  );
}
