import { useState } from 'react';
import type { DataSet } from '../../../data/data-set.ts';
import { comparison, type Configuration } from '../../../experiments/experiment.ts';
import { nameByDifference } from '../../../experiments/questions.ts';
import { RIVALS, rivalsFor } from '../../../methods/methods.ts';
import { applyPreset, presetOf } from '../../../settings/presets.ts';
import { problemOf } from '../../../settings/problem.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../settings/search.ts';
import { useSettings } from '../../app.ts';
import { Button } from '../../controls/Button.tsx';
import { tryExperiment } from '../try-experiment.ts';

/** As many as have a colour of their own. */
const MOST_ENTRANTS = 10;

function entrantOf(settings: Settings): Configuration {
  const isDissertation = presetOf(settings) === 'dissertation';
  const name = nameByDifference(
    settings,
    applyPreset(DEFAULT_SETTINGS, isDissertation ? 'dissertation' : 'default'),
  );
  return {
    settings,
    name: isDissertation ? ['Dissertation', name].filter(Boolean).join(', ') : name || 'Defaults',
  };
}

export function ComparisonForm({ data }: { data: DataSet }) {
  const settings = useSettings();
  const [entrants, setEntrants] = useState<Configuration[]>([]);
  const offers: [string, Configuration][] = [
    ['the side panel’s settings', entrantOf(settings)],
    ['plain GRASP', entrantOf({ ...settings, method: 'grasp' })],
    ['the dissertation preset', entrantOf(applyPreset(settings, 'dissertation'))],
    ...rivalsFor(data).map((rival): [string, Configuration] => [
      RIVALS[rival].name,
      { name: RIVALS[rival].name, settings, rival },
    ]),
  ];
  const design = () =>
    comparison(
      'Your comparison',
      entrants.map((entrant) => ({ ...entrant, settings: { ...entrant.settings, ...problemOf(settings) } })),
    );
  return (
    <div className="form">
      <p className="muted">
        Set up a configuration in the side panel, add it, and go on to the next. All are run at the k and
        dissimilarity of the moment.
      </p>
      <div className="row wrap">
        {offers.map(([label, entrant]) => (
          <Button
            key={label}
            icon="plus"
            aria-label={`Add ${label}`}
            disabled={entrants.length === MOST_ENTRANTS || entrants.some(({ name }) => name === entrant.name)}
            onClick={() => setEntrants([...entrants, entrant])}
          >
            {label}
          </Button>
        ))}
      </div>
      <ul aria-label="Configurations to compare">
        {entrants.map((entrant) => (
          <li key={entrant.name} className="row">
            <Button
              look="quiet"
              icon="close"
              label={`Remove ${entrant.name}`}
              onClick={() => setEntrants(entrants.filter((other) => other !== entrant))}
            />
            {entrant.name}
          </li>
        ))}
      </ul>
      <Button look="primary" disabled={entrants.length < 2} onClick={() => tryExperiment(design)}>
        Run the comparison
      </Button>
    </div>
  );
}
