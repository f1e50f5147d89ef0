import { expose } from 'comlink';
import { preparer } from './preparer.ts';

expose(preparer);
