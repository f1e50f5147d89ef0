import { isShape, SAMPLES, type SampleId } from '../../data/samples.ts';
import { SHAPE_SIZES } from '../../data/shapes.ts';
import { integer } from '../../settings/field.ts';
import { openDrawing, useDrawing } from '../../state/drawing.ts';
import { importFiles, importUpload } from '../../state/importing.ts';
import { load, openSample, replaceWork, useLoading } from '../../state/loading.ts';
import type { Loaded } from '../../state/work.ts';
import { formatCount, formatList, plural, quote } from '../../text/format.ts';
import { Button } from '../controls/Button.tsx';
import { FieldControl } from '../controls/FieldControl.tsx';
import { FileButton } from '../controls/FileButton.tsx';
import { PasteButton } from './PasteButton.tsx';
import { PreparationSection } from './PreparationSection.tsx';

const SIZE_FIELD = integer({
  label: 'Points',
  help: 'How many points to generate. Up to 55, every edge of the graph is drawn.',
  ...SHAPE_SIZES,
  initial: SHAPE_SIZES.min,
});

export function DataSection({ loaded }: { loaded: Loaded }) {
  const { source, preparation, data } = loaded;
  const isDrawing = useDrawing((drawing) => drawing.isOpen);
  return (
    <section aria-label="Data">
      <h2>Data</h2>
      <DataSelect loaded={loaded} />
      <div className="row">
        <FileButton onFiles={importFiles}>Open a file</FileButton>
        <PasteButton />
        <Button onClick={openDrawing} disabled={isDrawing}>
          Draw
        </Button>
      </div>
      <About loaded={loaded} />
      {source.kind === 'sample' && isShape(source.id) && (
        <FieldControl
          field={SIZE_FIELD}
          value={data.n}
          sliderMax={300}
          onChange={(size) => void load({ source: { ...source, size }, preparation })}
        />
      )}
      {(source.kind === 'file' || loaded.sample || (source.kind === 'sample' && !isShape(source.id))) && (
        <PreparationSection loaded={loaded} />
      )}
    </section>
  );
}

function DataSelect({ loaded }: { loaded: Loaded }) {
  const { source } = loaded;
  const kept = useLoading((loading) => loading.kept);
  const own = (['file', 'drawing'] as const).flatMap((kind) => {
    const name = (source.kind === kind ? loaded : kept[kind]?.loaded)?.data.name;
    return name === undefined ? (
      []
    ) : (
      <option key={kind} value={kind}>
        {name}
      </option>
    );
  });
  const samples = (areShapes: boolean) =>
    Object.entries(SAMPLES).map(
      ([id, { name }]) =>
        isShape(id) === areShapes && (
          <option key={id} value={id}>
            {name}
          </option>
        ),
    );
  const choose = (value: string) => {
    if (value === 'file' || value === 'drawing') replaceWork(kept[value]!);
    else void openSample(value as SampleId);
  };
  return (
    <select
      aria-label="Data set"
      value={source.kind === 'sample' ? source.id : source.kind}
      onChange={(event) => choose(event.target.value)}
    >
      {own.length > 0 && <optgroup label="Yours">{own}</optgroup>}
      <optgroup label="Generated">{samples(true)}</optgroup>
      <optgroup label="Real data">{samples(false)}</optgroup>
    </select>
  );
}

function About({ loaded: { source, data, sample: solved } }: { loaded: Loaded }) {
  const sample = source.kind === 'sample' ? SAMPLES[source.id] : undefined;
  const classes = formatList(data.classes.map(({ name }) => quote(name)));
  return (
    <div className="data-about">
      {sample && <p>{sample.teaches}</p>}
      {sample?.size === undefined && (
        <p>
          {plural(data.n, 'object')},{' '}
          {data.isMatrix ? 'their dissimilarities' : plural(data.width, 'feature')}
          {classes && `, classes in ${classes}`}. {sample?.credit && `Data: ${sample.credit}`}
          {source.kind === 'file' && (
            <button className="link" onClick={() => importUpload(source.upload)}>
              Change how it is read
            </button>
          )}
        </p>
      )}
      {solved && (
        <p>
          The search and Explore work on a random sample of {formatCount(solved.length)}. Clusters places them
          all.
        </p>
      )}
      {data.notes.length > 0 && (
        <details open={source.kind === 'file' && data.notes.length < 3}>
          <summary>{plural(data.notes.length, 'note')} on this data</summary>
          <ul className="notes">
            {data.notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
