const LABELS = { render: 'first render, ms', digest: 'idle digest, ms', watchers: 'live watchers' };

const medianOf = ({ samples }, measure) => median(samples.map((sample) => sample[measure]));

/** A table of medians. A ratio is the other's figure over that of the first contender: above 1, the first wins. */
export function report({ title }, entrants) {
  const [ours, ...others] = entrants;
  // A contender may name another as `against`, to be compared with that one instead.
  const baseOf = ({ contender }) => others.find(({ name }) => name === contender.against) ?? ours;
  const rows = Object.keys(ours.samples[0]).map((measure) => [
    LABELS[measure] ?? measure,
    figure(medianOf(ours, measure)),
    ...others.flatMap((other) => [
      figure(medianOf(other, measure)),
      verdict(medianOf(other, measure) / medianOf(baseOf(other), measure), other.contender.aims?.[measure]),
    ]),
  ]);
  const heading = [
    '',
    ours.name,
    ...others.flatMap(({ name, contender }) => [
      name,
      contender.against ? `ratio to ${contender.against}` : 'ratio',
    ]),
  ];
  return `\n${title}\n${table([heading, ...rows])}`;
}

/** One line for each case that has a floor: what first use costs beside bare AngularJS, and beside the fastest peer. */
export function headline(results) {
  const rows = results.flatMap(({ benchmark: { title, aims = {} }, entrants: [ours, ...others] }) => {
    const floor = others.find(({ contender }) => contender.floor);
    if (!floor) return [];
    const peers = others.filter(({ contender }) => contender.peer);
    const timesFaster = (measure) =>
      Math.min(...peers.map((peer) => medianOf(peer, measure))) / medianOf(ours, measure);
    const overFloor = medianOf(ours, 'render') / medianOf(floor, 'render');
    const againstPeers = peers.length
      ? [verdict(timesFaster('render')), verdict(timesFaster('digest'), aims.digest)]
      : ['-', '-'];
    return [
      [
        title,
        floor.name,
        figure(medianOf(ours, 'render')),
        verdict(overFloor, aims.floor, overFloor <= aims.floor),
        ...againstPeers,
      ],
    ];
  });
  const heading = [
    'Work',
    'Floor',
    'Render, ms',
    'Times the floor',
    'Render: times faster',
    'Idle digest: times faster',
  ];
  return rows.length
    ? `\nFirst use. "Times faster" is against the fastest peer.\n${table([heading, ...rows])}`
    : '';
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function figure(value) {
  if (Number.isNaN(value)) return '-';
  return Number.isInteger(value) || value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

function verdict(ratio, aim, isMet = ratio >= aim) {
  if (Number.isNaN(ratio)) return '-';
  return `${ratio.toFixed(2)}x${aim ? ` (aim ${aim}x: ${isMet ? 'met' : 'missed'})` : ''}`;
}

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) => `  ${row.map((cell, i) => cell.padEnd(widths[i])).join('   ')}`.trimEnd())
    .join('\n');
}
