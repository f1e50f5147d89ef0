import { easeCubicInOut } from 'd3';
import { use, useLayoutEffect, useRef } from 'react';
import { useMedia } from '../controls/use-media.ts';
import { ForPaper } from './for-paper.ts';
import { readTheme, type Theme } from './palette.ts';
import type { Size } from './use-size.ts';

/** `t` runs from 0 to 1 during a transition, and rests at 1. */
export type Paint = (context: CanvasRenderingContext2D, theme: Theme, t: number) => void;

interface Props {
  size: Size;
  /** Memoise it: each new function is a repaint. */
  paint: Paint;
  /** A new scene starts a transition of this many milliseconds. */
  scene?: unknown;
  duration?: number;
}

export function Canvas({ size, paint, scene, duration = 0 }: Props) {
  const ref = useRef<HTMLCanvasElement>(null);
  const transition = useRef({ scene, began: -Infinity });
  const isDark = useMedia('(prefers-color-scheme: dark)');
  const isStill = useMedia('(prefers-reduced-motion: reduce)');
  const paper = use(ForPaper);
  const theme = useRef<{ isDark: boolean; colours: Theme }>(undefined);
  // Canvas pixels must fall exactly on screen pixels: anything else blurs, and is several times slower to draw.
  const density = paper?.density ?? devicePixelRatio;
  const ratio = density * size.scale;
  const width = Math.ceil(size.width * ratio);
  const height = Math.ceil(size.height * ratio);

  useLayoutEffect(() => {
    const context = ref.current!.getContext('2d')!;
    if (transition.current.scene !== scene) transition.current = { scene, began: performance.now() };
    // Reading the style sheet is slow, and its colours change only with this.
    if (theme.current?.isDark !== isDark)
      theme.current = { isDark, colours: readTheme(ref.current!, paper?.palette) };
    const { colours } = theme.current;
    let request = 0;
    const draw = () => {
      const t =
        isStill || paper || duration === 0
          ? 1
          : Math.min(1, (performance.now() - transition.current.began) / duration);
      // Safari before 17.4 has no `reset`, and setting the width does the same more slowly.
      if ((context as Partial<CanvasRenderingContext2D>).reset) context.reset();
      else context.canvas.width = width;
      context.scale(ratio, ratio);
      paint(context, colours, easeCubicInOut(t));
      if (t < 1) request = requestAnimationFrame(draw);
    };
    draw();
    return () => cancelAnimationFrame(request);
  }, [paint, scene, duration, isDark, paper, isStill, ratio, width, height]);

  return (
    <canvas
      ref={ref}
      width={width}
      height={height}
      style={{ width: width / density, height: height / density }}
      aria-hidden
    />
  );
}
