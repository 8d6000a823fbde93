const LABELS = { render: 'first render, ms', digest: 'idle digest, ms', watchers: 'live watchers' };

/** A table of medians. A ratio is the peer's figure over that of the first contender: above 1, the first wins. */
export function report({ title, contenders }, entrants) {
  const [ours, ...peers] = entrants;
  const medianOf = ({ samples }, measure) => median(samples.map((sample) => sample[measure]));
  const rows = Object.keys(ours.samples[0]).map((measure) => [
    LABELS[measure] ?? measure,
    figure(medianOf(ours, measure)),
    ...peers.flatMap((peer) => [
      figure(medianOf(peer, measure)),
      verdict(medianOf(peer, measure) / medianOf(ours, measure), contenders[peer.name].aims?.[measure]),
    ]),
  ]);
  const heading = ['', ours.name, ...peers.flatMap(({ name }) => [name, 'ratio'])];
  return `\n${title}\n${table([heading, ...rows])}`;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function figure(value) {
  if (Number.isNaN(value)) return '-';
  return Number.isInteger(value) || value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

function verdict(ratio, aim) {
  if (Number.isNaN(ratio)) return '-';
  return `${ratio.toFixed(2)}x${aim ? ` (aim ${aim}x: ${ratio >= aim ? 'met' : 'missed'})` : ''}`;
}

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) => `  ${row.map((cell, i) => cell.padEnd(widths[i])).join('   ')}`.trimEnd())
    .join('\n');
}
