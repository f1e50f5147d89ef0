import { designOf } from '../experiments/questions.ts';
import { effortOf, settingsOf, stepOf, type Scene } from '../lessons/lesson.ts';
import { findLesson } from '../lessons/lessons.ts';
import { DEFAULT_PREPARATION } from '../settings/preparation.ts';
import { InputError } from '../text/input-error.ts';
import { closeDrawing, useDrawing } from './drawing.ts';
import { startExperiment, useExperiments } from './experiments.ts';
import { useInspection } from './inspection.ts';
import { dismissOffer, endLesson, useLesson } from './lesson.ts';
import { load, replaceWork } from './loading.ts';
import { currentPosition, goToPosition } from './place.ts';
import { goToRound, pause } from './playback.ts';
import { useStage } from './stage.ts';
import { showView } from './view.ts';
import { useWork } from './work.ts';

export async function showSlide(id: string, slide: number): Promise<void> {
  const scene = findLesson(id)?.slides[slide]?.scene;
  if (!scene) throw new InputError('There is no such lesson or slide. The Learn view lists them.');
  if (useDrawing.getState().isOpen) closeDrawing();
  dismissOffer();
  useLesson.setState(({ own }) => ({
    open: { id, slide },
    own: own ?? { work: useWork.getState(), position: currentPosition() },
  }));
  await showScene(scene);
}

export async function showScene(scene: Scene): Promise<void> {
  const { sample: id, size, view = 'explore', layout = 'map', experiment } = scene;
  const settings = settingsOf(scene);
  pause();
  if (
    !(await load({
      source: { kind: 'sample', id, size },
      preparation: { ...DEFAULT_PREPARATION, ...scene.preparation },
      settings: () => settings,
    }))
  )
    return;
  useStage.setState({ layout });
  goToRound((scene.iteration ?? 1) - 1, (trace) => Math.max(0, stepOf(scene, trace)));
  if (scene.isColouredByClass) useInspection.setState({ colour: { by: 'class', index: 0 } });
  if (experiment) startExperiment(designOf(experiment, settings, {}), effortOf(scene));
  else useExperiments.setState({ open: undefined });
  showView(view);
}

/** Brings back the user's own work, as they left it. */
export function leaveLesson(): void {
  const { own } = useLesson.getState();
  if (!own) return;
  replaceWork(own.work);
  goToPosition(own.position);
  endLesson();
}
