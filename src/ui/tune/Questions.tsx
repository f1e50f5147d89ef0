import { useId } from 'react';
import { designOf, QUESTIONS, type QuestionId } from '../../experiments/questions.ts';
import type { Loaded } from '../../state/loader.ts';
import { app } from '../app.ts';
import { Figure } from '../charts/Figure.tsx';
import { EffortControls } from './EffortControls.tsx';
import { tryExperiment } from './try-experiment.ts';

export function Questions({ loaded }: { loaded: Loaded }) {
  const prefix = useId();
  return (
    <Figure
      title="Ask a question"
      className="full fitted"
      hasChart={false}
      help="One run proves nothing about a randomised method. Each of these makes many, starting from your settings."
    >
      <EffortControls loaded={loaded} />
      <div className="cards questions">
        {(Object.keys(QUESTIONS) as QuestionId[]).map((id) => (
          <button
            key={id}
            className="card"
            aria-label={QUESTIONS[id].title}
            aria-describedby={prefix + id}
            onClick={() => tryExperiment(() => designOf(id, app.workspaceStore.shown.settings, loaded.data))}
          >
            <strong>{QUESTIONS[id].title}</strong>
            <span id={prefix + id}>{QUESTIONS[id].about}</span>
          </button>
        ))}
      </div>
    </Figure>
  );
}
