import { EXERCISES } from '../practice/exercises.ts';
import { InputError } from '../text/input-error.ts';
import type { App } from './app.ts';
import { leaveLesson, showScene } from './teaching.ts';
import { SCRATCH } from './workspace.ts';

/** Opens “Your turn” on the points of a seed, or on fresh ones. */
export async function showTurn(app: App, seed: number | 'own' = 'own', exercise?: number): Promise<void> {
  await leaveLesson(app);
  app.viewer.set({ turn: seed === 'own' ? freshSeed() : seed, exercise });
  app.viewer.show('learn');
}

/** Short enough to read out to a room. */
export function freshSeed(): number {
  return 1 + Math.floor(Math.random() * 99_999);
}

/** Like a lesson, an exercise plays in a workspace of its own, and so starts the same for everyone. */
export async function showExercise(app: App, number: number, seed?: number | 'own'): Promise<void> {
  const { workspaceStore, drawing, lesson, viewer } = app;
  const exercise = EXERCISES.at(number - 1);
  if (!exercise) throw new InputError('There is no such exercise. The Learn view lists them.');
  if (!('scene' in exercise)) return showTurn(app, seed, number);
  if (drawing.state.workspace) await drawing.close();
  const own = lesson.state.own ?? { id: workspaceStore.own!.id, position: viewer.position };
  lesson.set({ open: undefined, vote: undefined, own });
  viewer.set({ exercise: number, turn: undefined });
  await showScene(app, exercise.scene);
  if (workspaceStore.shown.id !== SCRATCH && !workspaceStore.state.task) lesson.end();
}

/** Leads back to the list, and to the user's own work. */
export async function leavePractice(app: App): Promise<void> {
  await leaveLesson(app);
  app.viewer.set({ turn: undefined, exercise: undefined });
  app.viewer.show('learn');
}
