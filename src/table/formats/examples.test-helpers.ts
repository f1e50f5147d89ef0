// One small table, and one small matrix, as many programs write them.
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';

export const NAMES = ['Abc1', 'Def2', 'Ghi3', 'Jkl4'];
export const ROWS = [
  [12, 340, 7],
  [95, 18, 260],
  [41, 77, 3],
  [150, 9, 64],
];
export const MATRIX = [
  [0, 0.25, 0.5, 0.875],
  [0.25, 0, 0.75, 0.625],
  [0.5, 0.75, 0, 0.125],
  [0.875, 0.625, 0.125, 0],
];

const lines = (...parts) => parts.flat().join('\n');
/** A line for each row. Bars stand for tabs. */
const each = (line) => ROWS.map((row, i) => line(NAMES[i], row.join('|'), i, row));
const tabbed = (...parts) => lines(...parts).replaceAll('|', '\t');
const CSV = tabbed(
  'name|u|v|w',
  each((name, row) => `${name}|${row}`),
).replaceAll('\t', ',');
export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));

/** An .xlsx file from each sheet's XML, under its attributes. */
export function xlsxOf(sheets, styles = '') {
  const all = Object.entries(sheets);
  const link = (id, type) => `<Relationship Id="${id}" Type="x/${type}" Target="/xl/${id}.xml"/>`;
  return zipOf({
    'xl/workbook.xml': `<workbook>${all.map(([attributes], at) => `<sheet ${attributes} r:id="s${at}"/>`).join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<r>${link('styles', 'styles')}${all.map(([, xml], at) => link(`s${at}`, xml ? 'worksheet' : 'chartsheet')).join('')}</r>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(all.map(([, xml], at) => [`xl/s${at}.xml`, `<worksheet>${xml}</worksheet>`])),
  });
}

const xlsxCell = (cell) =>
  typeof cell === 'number'
    ? `<c><v>${cell}</v></c>`
    : cell.startsWith('<')
      ? cell
      : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
export const xlsxRows = (rows) => rows.map((row) => `<row>${row.map(xlsxCell).join('')}</row>`).join('');
const CELLS = [['name', 'u', 'v', 'w'], ...each((name, _, __, row) => [name, ...row])];
const odsCell = (cell) =>
  `<t:table-cell${typeof cell === 'number' ? ` o:value-type="float" o:value="${cell}"><x:p>~` : `><x:p>${cell}`}</x:p></t:table-cell>`;
const ODS_BLANKS = '<t:table-cell t:number-columns-repeated="16000"/>';

/** Each gives NAMES and ROWS, and a note that says what else it held. */
export const TABLES = {
  featureCounts: [
    tabbed(
      '# Program:featureCounts',
      'Geneid|Chr|Start|End|Strand|Length|a.bam|b.bam|c.bam',
      each((name, row, i) => `${name}|${i % 2}|${90 * i}|${900 + i * i}|+|${300 - 7 * i}|${row}`),
    ),
    'describing the genes',
  ],
  limma: [
    tabbed(
      'u|v|w|logFC|AveExpr|t|P.Value|adj.P.Val|B',
      each((name, row, i) => `${name}|${row}|1.${i}|7.${i}|-2.${i}|0.0${i}|0.${i}|3.${i}`),
    ),
    '“logFC”',
  ],
  edgeR: [
    tabbed(
      'gene|ENTREZID|logFC|logCPM|LR|PValue|FDR|u|v|w',
      each((name, row, i) => `${name}|${7157 - i * i}|1.${i}|7.${i}|2.${i}|0.0${i}|0.${i}|${row}`),
    ),
    '“ENTREZID”',
  ],
  STAR: [
    tabbed(
      'N_unmapped|9|9|9',
      'N_multimapping|4|4|4',
      'N_noFeature|800|70|6',
      'N_ambiguous|1|2|3',
      each((name, row) => `${name}|${row}`),
    ),
    'belong to no gene',
  ],
  HTSeq: [
    tabbed(
      'gene|u|v|w',
      each((name, row) => `${name}|${row}`),
      'no_feature|5|5|6',
      'ambiguous|1|1|2',
    ),
    'belong to no gene',
  ],
  'a second header': [
    tabbed(
      'gene|drug|drug|drug',
      'Dose (µM)|0.1|1|10',
      each((name, row) => `${name}|${row}`),
    ),
    'Dose',
  ],
  MaxQuant: [
    tabbed(
      'Protein IDs|Score|Intensity|Intensity a|Intensity b|Intensity c|Reverse',
      each((name, row) => `${name}|3.5|999|${row}|`),
      'REV__1|1|6|1|2|3|+',
    ),
    'decoy',
  ],
  mothur: [
    tabbed(
      'label|Group|numOtus|Otu1|Otu2|Otu3',
      each((name, row) => `unique|${name}|3|${row}`),
      '0.03|Abc1|3|1|2|3',
    ),
    'another label',
  ],
  Perseus: [
    tabbed(
      'u|v|w|Q-value|Protein IDs',
      '#!{Type}E|E|E|N|T',
      '#!{N:Time}0|2|4||',
      each((name, row) => `${row}|0.01|${name}`),
    ),
    '“Time”',
  ],
  PCL: [
    tabbed(
      'YORF|NAME|GWEIGHT|0|7|14',
      'EWEIGHT|||1|1|1',
      each((name, row) => `${name}|a gene|1|${row}`),
    ),
    'EWEIGHT',
  ],
  GEO: [
    tabbed(
      '!Series_title|x',
      '!Sample_channel_count|1|1|1',
      '!series_matrix_table_begin',
      'ID_REF|GSM1|GSM2|GSM3',
      each((name, row) => `${name}|${row}`),
      '!series_matrix_table_end',
    ),
    'about the series',
  ],
  Orange: [
    tabbed(
      'plot|u|class|w|mass',
      's|c|c|c|c',
      'meta||||weight',
      each((name, row, i) => `${name}|${row}|1.${i}`),
    ),
    '“mass”',
  ],
  'Orange’s short form': [
    tabbed(
      'mS#plot|C#u|v|w|i#x',
      each((name, row, i) => `${name}|${row}|1.${i}`),
    ),
    '“x”',
  ],
  ARFF: [
    lines(
      '@relation r',
      '@attribute name string',
      ...['id', 'class', 'w'].map((name) => `@attribute ${name} real`),
      '@data',
      each((name, _, i, row) => `'${name}',${row} { ${i}e-1 } % {`),
    ),
    'weights',
  ],
  'a long table': [
    tabbed(
      'gene|time|value',
      ROWS[0].flatMap((_, f) => each((name, __, ___, row) => `${name}|${6 * f}|${row[f]}`)),
    ),
    'Pivoted',
  ],
  'a long table with replicates': [
    tabbed(
      'Well|Target Name|Sample Name|CT',
      [-1, 1].flatMap((error) =>
        ['u', 'v', 'w'].flatMap((target, f) =>
          each((name, _, i, row) => `${target}${i}${error}|${target}|${name}|${row[f] + error}`),
        ),
      ),
    ),
    'Averaged 12',
  ],
  'R’s wrapped print': [
    lines(
      '      u   v',
      each((name, _, __, row) => `${name} ${row[0]} ${row[1]}`),
      '      w',
      each((name, _, __, row) => `${name} ${row[2]}`),
    ),
    '',
  ],
  limits: [CSV.replace('340', '>340').replace(',7\n', ',≤ 7\n'), 'as the limit itself'],
  spreads: [CSV.replace(/,(\d+)/g, ',$1 ± 0.5a'), 'without the spread'],
  units: [CSV.replace(/,(\d+)/g, '\t$1 mg/L').replaceAll(',', '\t'), 'numbers in “mg/L”'],
  'JSON records': [
    JSON.stringify({ about: 'x', rows: each((name, _, __, [u, v, w]) => ({ name, u, leaf: { v, w } })) }),
    '',
  ],
  'JSON lines': [lines(each((name, _, __, [u, v, w]) => JSON.stringify({ name, u, v, w }))), ''],
  'JSON arrays': [JSON.stringify(CELLS), ''],
  'JSON from pandas': [JSON.stringify({ columns: ['u', 'v', 'w'], index: NAMES, data: ROWS }), ''],
  'a zip file': [zipOf({ 'README.txt': 'Hello', 'data/t.csv': CSV, '__MACOSX/._t.csv': 'x' }), ''],
  'gzip of several members': [
    Buffer.concat([CSV.slice(0, 20), CSV.slice(20), ''].map((part) => gzipSync(part))),
    '',
  ],
  'a workbook with a chart, a hidden sheet and a far cell': [
    xlsxOf({
      'name="Chart"': '',
      'name="Old" state="hidden"': xlsxRows([...CELLS, ...CELLS]),
      'name="Data"': `${xlsxRows(CELLS)}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`,
    }),
    'far from the table: XFD1048576',
  ],
  OpenDocument: [
    zipOf({
      'content.xml': `<t:table t:name="Data">${CELLS.map((row) => `<t:table-row>${row.map(odsCell).join('')}${ODS_BLANKS}</t:table-row>`).join('')}<t:table-row t:number-rows-repeated="1048000">${ODS_BLANKS}</t:table-row></t:table>`,
    }),
    '',
  ],
};

const half = (line) => MATRIX.map((row, i) => line(NAMES[i], row.slice(0, i), row.slice(i + 1), row));

/** Each gives MATRIX. */
export const MATRICES = {
  'PHYLIP, lower': lines(
    ' 4',
    half((name, lower) => [name, ...lower].join(' ')),
  ),
  'PHYLIP, upper': lines(
    ' 4',
    half((name, _, upper) => [name, ...upper].join(' ')),
  ),
  'PHYLIP, wrapped': lines(
    ' 4',
    half((name, _, __, row) => `${name} x  ${row.slice(0, 3).join(' ')}\n ${row[3]}`),
  ),
  'R’s dist': lines('      1     2     3', '2 0.250', '3 0.500 0.750', '4 0.875 0.625 0.125'),
  'R’s dist, wrapped': lines(
    '      a     b',
    'b 0.250',
    'c 0.500 0.750',
    'd 0.875 0.625',
    '      c',
    'b',
    'c',
    'd 0.125',
  ),
  'a bare triangle': lines(half((_, lower) => lower.join()).slice(1)),
  'a named triangle': lines(half((name, lower) => [name, ...lower].join())),
  'a triangle under its names': lines(
    ',Abc1,Def2,Ghi3',
    half((name, lower) => [name, ...lower].join()).slice(1),
  ),
  similarities: lines(
    `,${NAMES}`,
    half((name, _, __, row) => [name, ...row.map((d) => 100 - d)].join()),
  ),
  'columns in another order': lines(
    `,${NAMES.toReversed()}`,
    half((name, _, __, row) => [name, ...row.toReversed()].join()),
  ),
  'each pair once': lines(
    'a,b,distance,p',
    half((name, lower) => lower.map((d, j) => `${NAMES[j]},${name},${d},0.01`)).flat(),
  ),
  'pairs of correlations': lines(
    'a,b,correlation',
    half((name, lower) => lower.map((d, j) => `${NAMES[j]},${name},${1 - d}`)).flat(),
  ),
  'TSPLIB’s weights': lines(
    'NAME: t',
    'DIMENSION: 4',
    'EDGE_WEIGHT_FORMAT: UPPER_ROW',
    'EDGE_WEIGHT_SECTION',
    '0.25 0.5 0.875 0.75',
    '0.625 0.125',
    'EOF',
  ),
};
