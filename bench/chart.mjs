// Draws prefsmith beside conf, one group of bars for each job, as an SVG image.

const COLOURS = { prefsmith: '#1f6feb', conf: '#6e7781', 'conf with cache': '#afb8c1' };
const [WIDTH, MARGIN, NAMES, LONGEST, ROW, GAP] = [640, 16, 120, 410, 18, 14];

function text(x, y, words, attributes = '') {
  return `<text x="${x}" y="${y + 13}"${attributes}>${words}</text>`;
}

/** Each group has its own scale, since the jobs take from nanoseconds to a tenth of a second. */
function group({ job, bars }, top) {
  const most = Math.max(...bars.map(({ value }) => value));
  const rows = bars.flatMap(({ name, value, label }, index) => {
    const [x, y] = [MARGIN + NAMES, top + (index + 1) * ROW];
    const width = Math.max(1, Math.round((LONGEST * value) / most));
    return [
      text(MARGIN, y, name),
      `<rect x="${x}" y="${y + 2}" width="${width}" height="${ROW - 4}" fill="${COLOURS[name]}"/>`,
      text(x + width + 6, y, label),
    ];
  });
  return [text(MARGIN, top, job, ' font-weight="bold"'), ...rows];
}

export function chartOf(jobs) {
  const shapes = [text(MARGIN, MARGIN, 'Shorter is better. Each job has its own scale.')];
  let top = MARGIN + ROW + GAP;
  for (const { job, bars } of jobs) {
    const shown = bars.filter(({ name }) => name in COLOURS);
    shapes.push(...group({ job, bars: shown }, top));
    top += (shown.length + 1) * ROW + GAP;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${top}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<rect width="${WIDTH}" height="${top}" fill="#fff"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
