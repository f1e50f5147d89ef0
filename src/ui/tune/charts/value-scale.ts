import { extent, min, scaleLinear } from 'd3';
import { hasOneProblem, type Experiment } from '../../../experiments/experiment.ts';
import { MEASURES, type Measure } from '../../../experiments/measures.ts';
import { formatObjective, formatPercent } from '../../../text/format.ts';
import { ticksOf, type Tick } from '../../charts/Axis.tsx';
import { gapScale } from '../../charts/gap-scale.ts';

/** An axis for a measure, from its low end to its high one. Objectives of one problem are told by their gap to the best. */
export function valueScale(
  experiment: Experiment,
  measure: Measure,
  values: number[],
  ends: [number, number],
): { at: (value: number) => number; ticks: Tick[]; name: string } {
  if (measure === 'objective' && hasOneProblem(experiment) && values.length > 0) {
    const best = min(values)!;
    const { y, ticks } = gapScale(values, best, ends);
    const isPooled = experiment.trials.some((own) => own.at(0)?.standIn);
    return {
      at: y,
      ticks,
      name: isPooled ? 'mean gap above the best' : `objective above the best, ${formatObjective(best)}`,
    };
  }
  const [least = 0, most = 1] = extent(values);
  const margin = most - least > 1e-9 * Math.abs(most) ? 0 : Math.abs(most) / 10 || 0.1;
  const isShare = MEASURES[measure].sign === 0;
  const scale = scaleLinear(
    [isShare || measure === 'seconds' ? 0 : least - margin, most + margin],
    ends,
  ).nice();
  const ticks = ticksOf(scale, 60).map((tick) =>
    isShare ? { ...tick, text: formatPercent(scale.invert(tick.at), most < 0.1 ? 1 : 0) } : tick,
  );
  return { at: scale, ticks, name: MEASURES[measure].name };
}
