import { expose } from 'comlink';
import type { DataSet } from '../data/data-set.ts';
import { Lab } from '../lessons/lab.ts';
import { findLesson } from '../lessons/lessons.ts';

const api = {
  judge(id: string, slide: number, data: DataSet) {
    const { scene, prediction } = findLesson(id)!.slides[slide];
    return prediction!.judge(new Lab(scene, data));
  },
};

export type LessonApi = typeof api;

expose(api);
