// Printing results as the rows of two Markdown tables.

const UNITS = [
  [1, 'ms'],
  [1e-3, 'µs'],
  [1e-6, 'ns'],
];
const digits = (number) =>
  Number(number.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 8 });

export function duration(milliseconds) {
  const [scale, unit] = UNITS.find(([least]) => milliseconds >= least) ?? UNITS.at(-1);
  return `${digits(milliseconds / scale)} ${unit}`;
}

export const megabytes = (bytes) => `${digits(bytes / 1e6)} MB`;
export const kilobytes = (bytes) => `${digits(bytes / 1e3)} kB`;
export const keys = (size) => `${size.toLocaleString('en')} keys`;

export class Report {
  /** The rows of the table of aims, which is printed after all jobs. */
  targets = [];
  /** What the chart shows: for each job, a figure and its label for each library. */
  chart = [];

  medians(job, { prefsmith, ...others }, show = duration) {
    const cells = Object.entries(others).map(
      ([name, value]) => `${name} ${show(value)} (${digits(prefsmith / value)})`,
    );
    console.log(`| ${job} | ${show(prefsmith)} | ${cells.join(', ')} |`);
  }

  bars(job, figures, show = duration) {
    const bars = Object.entries(figures).map(([name, value]) => ({
      name,
      value,
      label: show(value),
    }));
    this.chart.push({ job, bars });
  }

  note(job, text) {
    console.log(`| ${job} | ${text} | |`);
  }

  target(job, ratio, most) {
    this.targets.push(
      `| ${job} | ${digits(ratio)} | ${digits(most)} | ${ratio <= most ? 'yes' : '**no**'} |`,
    );
  }
}
