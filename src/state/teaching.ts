import { designOf } from '../experiments/questions.ts';
import { effortOf, settingsOf, stepOf, type Scene } from '../lessons/scene.ts';
import { revealed } from '../lessons/lesson.ts';
import { findLesson } from '../lessons/lessons.ts';
import { DEFAULT_PREPARATION } from '../data/preparation.ts';
import type { Source } from '../saving/source.ts';
import { InputError } from '../text/input-error.ts';
import type { App } from './app.ts';
import { newWorkspace, SCRATCH } from './workspace.ts';

export async function showSlide(app: App, id: string, slide: number): Promise<void> {
  const { workspaceStore, drawing, lesson, viewer } = app;
  const found = findLesson(id)?.slides[slide];
  if (!found) throw new InputError('There is no such lesson or slide. The Learn view lists them.');
  if (drawing.state.workspace) await drawing.close();
  lesson.dismissOffer();
  const own = lesson.state.own ?? { id: workspaceStore.own!.id, position: viewer.position };
  const { scene, prediction, playsOn } = found;
  lesson.set({ open: { id, slide }, own, playsOn, vote: prediction && { isOpen: true } });
  await showScene(app, scene);
  if (workspaceStore.shown.id !== SCRATCH && !workspaceStore.state.task) lesson.end();
}

/** Ends the slide's vote and shows what happens. Returns whether there was an open vote. */
export function closeVote(app: App, choice?: number): boolean {
  const { open, vote } = app.lesson.state;
  if (!open || !vote?.isOpen) return false;
  app.lesson.set({ vote: { isOpen: false, choice } });
  const slide = findLesson(open.id)!.slides[open.slide];
  if (slide.prediction!.reveal) void showScene(app, revealed(slide));
  return true;
}

/** Scenes play in a workspace of their own, so they touch nothing of the user's. */
export async function showScene(
  { workspaceStore, playback, viewer, inspection, experiments }: App,
  scene: Scene,
): Promise<void> {
  const { sample: id, size, view = 'explore', layout = 'map', experiment } = scene;
  const source: Source = { kind: 'sample', id, size };
  const settings = settingsOf(scene);
  const preparation = { ...DEFAULT_PREPARATION, ...scene.preparation };
  const scratch = { ...newWorkspace(source, settings, SCRATCH), settings, preparation };
  playback.pause();
  experiments.cancel();
  if (!(await workspaceStore.open(scratch, { source, preparation, revise: () => scratch }))) return;
  viewer.stage.set({ layout, pickedObject: undefined });
  playback.goToRound((scene.iteration ?? 1) - 1, (trace) => Math.max(0, stepOf(scene, trace)));
  inspection.reset(scene.isColouredByClass ? { colour: 0 } : {});
  if (experiment)
    experiments.start(designOf(experiment, settings, workspaceStore.loaded.data), effortOf(scene));
  else experiments.show(undefined);
  experiments.set({ isConclusionHidden: scene.hidesConclusion });
  viewer.show(view);
}

/** Brings back the user's own work, as they left it. */
export async function leaveLesson({ workspaceStore, lesson, viewer }: App): Promise<void> {
  const { own } = lesson.state;
  if (!own || !(await workspaceStore.open(workspaceStore.find(own.id) ?? workspaceStore.sample('scattered'))))
    return;
  viewer.goTo(own.position);
  lesson.end();
}
