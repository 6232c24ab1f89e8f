import type { Command } from './command.js';

export function overview(commands: readonly Command[]): string {
  return [
    'Reads, edits, checks and converts configuration files, keeping their comments.',
    '',
    'Usage: prefsmith COMMAND …',
    '',
    ...columns(commands.map(({ name, usage, summary }) => [`${name} ${usage}`, summary])),
    '',
    'A FILE of - is standard input. COMMAND --help shows details, and --version shows the version.',
    '',
    'Example: prefsmith set player.toml output/volume 40',
  ].join('\n');
}

export function helpFor({ name, usage, summary, flags, example }: Command): string {
  const rows = Object.entries(flags).map(([long, { short, value, help }]): [string, string] => [
    `${short === undefined ? '' : `-${short}, `}--${long} ${value ?? ''}`,
    help,
  ]);
  return [
    summary,
    '',
    `Usage: prefsmith ${name} ${usage}`,
    '',
    ...columns(rows),
    '',
    `Example: ${example}`,
  ].join('\n');
}

function columns(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}
