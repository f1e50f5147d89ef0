import { expose } from 'comlink';
import { TrialRunner } from '../experiments/trial.ts';

expose(new TrialRunner());
