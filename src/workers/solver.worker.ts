import { expose } from 'comlink';
import { SolverSession } from './solver-session.ts';

expose(new SolverSession());
