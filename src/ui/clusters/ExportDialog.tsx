import { useEffect, useRef, useState } from 'react';
import { spreadsheetFile } from '../../data/write-csv.ts';
import { commandFor, SHELL_REMARK } from '../../export/command.ts';
import { methodsParagraph } from '../../export/methods.ts';
import type { TableFormat } from '../../export/original-table.ts';
import { reportPage } from '../../export/report-page.ts';
import type { Report } from '../../clustering/clustering.ts';
import { assignmentColumns, dataRows, historyRows, summaryRows } from '../../export/tables.ts';
import type { Loaded } from '../../state/loader.ts';
import { explain } from '../../text/input-error.ts';
import { app } from '../app.ts';
import { Button } from '../controls/Button.tsx';
import { CopyBox } from '../controls/CopyBox.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { download, fileStem } from '../controls/download.ts';
import { dataFileOf } from '../data-file.ts';
import { reportFigures } from './report-figures.tsx';
import { MOST_RESAMPLED_UNASKED, verdictJobs } from './use-verdict.ts';

interface Props {
  loaded: Loaded;
  report: Report;
  onClose: () => void;
}

export function ExportDialog({ loaded, report, onClose }: Props) {
  const [state, setState] = useState<{ isBusy?: boolean; failure?: string }>({});
  const { original, sample, rival, poolRank } = report;
  const { source } = loaded;
  const stem = fileStem(original.name);
  const upload = source.kind === 'file' ? source.upload : undefined;
  const dataFile = dataFileOf(loaded);
  const command = commandFor(report, dataFile.input);

  // Closing the dialog gives up the work for a report.
  const reporting = useRef<AbortController>(undefined);
  useEffect(() => () => reporting.current?.abort(), []);
  const reportFile = async () => {
    const { signal } = (reporting.current ??= new AbortController());
    const inputs = verdictJobs(loaded, report);
    const levels = await app.jobs.run('levels', inputs.levels, signal);
    const [verdict, stability, figures] = await Promise.all([
      app.jobs.run('verdict', inputs.verdict(levels), signal),
      report.settings.k <= MOST_RESAMPLED_UNASKED
        ? app.jobs.run('stability', inputs.stability, signal)
        : report.stability,
      reportFigures(loaded, report, signal),
    ]);
    signal.throwIfAborted();
    return new Blob([reportPage({ ...report, levels, verdict, stability }, figures, command)], {
      type: 'text/html',
    });
  };
  const assignments = (format: TableFormat) => () => {
    const added = assignmentColumns(report);
    if (upload) return app.jobs.run('besideOriginal', { upload, added, format });
    return format === 'csv'
      ? spreadsheetFile(dataRows(original, added))
      : app.jobs.run('workbook', { original, added });
  };
  const files: [
    label: string,
    about: string,
    name: string,
    make: () => Blob | Promise<Blob>,
    isOffered?: boolean,
  ][] = [
    [
      'Report',
      'The headline, figures, tables and methods as one page to keep, send or print.',
      `${stem}-report.html`,
      reportFile,
    ],
    [
      'Assignments',
      'Each object’s cluster and silhouette, beside its original columns.',
      `${stem}-assignments.csv`,
      assignments('csv'),
    ],
    [
      'Excel workbook',
      'The same as .xlsx, in which names such as SEPT2 or 007 stay text.',
      `${stem}-assignments.xlsx`,
      assignments('xlsx'),
    ],
    [
      'Cluster summary',
      'Name, size, share of the objective, medoid and silhouette.',
      `${stem}-clusters.csv`,
      () => spreadsheetFile(summaryRows(report)),
    ],
    [
      'Feature ranking',
      'Every feature, by how well it tells the clusters apart.',
      `${stem}-features.csv`,
      async () =>
        spreadsheetFile(
          await app.jobs.run('ranking', {
            original,
            preparation: report.preparation,
            labels: report.assessment.labels,
            titles: report.titles,
          }),
        ),
      !original.isMatrix,
    ],
    [
      'Run history',
      'The objective after each phase of each iteration.',
      `${stem}-history.csv`,
      () => spreadsheetFile(historyRows(app.run.state.history, sample !== undefined)),
      !rival,
    ],
    ['Data', 'The file that the command below reads.', dataFile.name, dataFile.write],
  ];
  const save = async (name: string, make: () => Blob | Promise<Blob>) => {
    setState({ isBusy: true });
    try {
      download(name, await make());
      setState({});
    } catch (error) {
      setState({ failure: explain(error) });
    }
  };

  return (
    <Dialog title="Export" className="export" onClose={onClose}>
      <ul>
        {files.map(
          ([label, about, name, make, isOffered = true]) =>
            isOffered && (
              <li key={label} className="row">
                <Button icon="download" onClick={() => void save(name, make)}>
                  {label}
                </Button>
                <span className="muted">{about}</span>
              </li>
            ),
        )}
      </ul>
      {state.isBusy && <progress className="after-a-moment" aria-label="Writing the file" />}
      {state.failure && (
        <p role="alert" className="error-text">
          {state.failure}
        </p>
      )}
      <p className="muted">Each chart has its own button for SVG and PNG.</p>
      <CopyBox label="Methods paragraph" text={methodsParagraph(report)} rows={6} />
      <CopyBox label="Command" text={command} rows={2} />
      <p className="muted">{SHELL_REMARK}</p>
      {report.wasInterrupted && (
        <p className="notice">
          Post-optimisation was cancelled part way. The command stops before it, and may give other clusters.
          Let the run finish to get one that repeats.
        </p>
      )}
      {report.isSaved && (
        <p className="notice">
          These are the saved clusters. The command and the number of iterations are those of the new run.
        </p>
      )}
      {poolRank !== undefined && (
        <p className="muted">
          The command repeats the run, and prints its best solution rather than this member of the pool.
        </p>
      )}
    </Dialog>
  );
}
