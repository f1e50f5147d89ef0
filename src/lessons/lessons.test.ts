import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readDataSet } from '../data/read/read.ts';
import { isShape, SAMPLES } from '../data/samples.ts';
import { generateShape } from '../data/shapes.ts';
import { Lab } from './lab.ts';
import { revealed } from './lesson.ts';
import { LESSONS } from './lessons.ts';

async function labOf(scene) {
  const { sample, size = SAMPLES[sample].size } = scene;
  if (isShape(sample)) return new Lab(scene, generateShape(sample, size, ''));
  return new Lab(
    scene,
    await readDataSet({ file: new File([readFileSync(`public/samples/${sample}.csv`)], ''), options: {} }),
  );
}

describe.each(LESSONS)('$title', ({ slides }) => {
  test('asks for a prediction', () => expect(slides.some((slide) => slide.prediction)).toBe(true));

  test.each(slides)('$title: its steps exist, and all that it says is true of the run', async (slide) => {
    const lab = await labOf(slide.scene);
    const checks = Object.entries(slide.claims ?? {});
    for (const scene of [slide.scene, revealed(slide)].filter(({ beat }) => beat)) {
      checks.push([
        `a step of type ${scene.beat}`,
        async () => (await labOf(scene)).run().beats(scene.beat).length > 0,
      ]);
    }
    const failed = [];
    for (const [claim, check] of checks) if ((await check(lab)) !== true) failed.push(claim);
    expect(failed).toEqual([]);

    const outcome = await slide.prediction?.judge(lab);
    expect(outcome?.right).toBe(slide.prediction?.expected);
    expect(outcome?.because ?? '').not.toMatch(/undefined|NaN/);
  });
});
