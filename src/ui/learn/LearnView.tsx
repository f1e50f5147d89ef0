import { useId } from 'react';
import { LESSONS } from '../../lessons/lessons.ts';
import { showSlide } from '../../state/teaching.ts';
import { GLOSSARY } from '../../text/glossary.ts';
import { app } from '../app.ts';
import './learn.css';

export default function LearnView() {
  const prefix = useId();
  return (
    <div className="scrolling-view learn">
      <h2>Lessons</h2>
      <p className="muted">
        About ten minutes each, beside the live views. Your own work comes back when you leave.
      </p>
      <div className="cards">
        {LESSONS.map(({ id, title, about }, at) => (
          <button
            key={id}
            className="card"
            aria-label={`${at + 1}. ${title}`}
            aria-describedby={prefix + id}
            onClick={() => void showSlide(app, id, 0).catch(app.messages.fail)}
          >
            <strong>
              {at + 1}. {title}
            </strong>
            <span id={prefix + id}>{about}</span>
          </button>
        ))}
      </div>
      <h2>Terms</h2>
      <dl className="terms">
        {Object.entries(GLOSSARY).map(([term, meaning]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
