import { lstatSync } from 'node:fs';
import { Failure, type Command } from '../command.js';
import { lossesOf } from '../converting/losses.js';
import { read } from '../converting/reading.js';
import { sidesOf, STANDARD_OUTPUT, TARGETS } from '../converting/sides.js';
import { FORMAT_FLAGS, FORMAT_NAMES } from '../formats.js';
import { warn, write } from '../output.js';
import { pathOf } from '../source.js';

export const convert: Command = {
  name: 'convert',
  usage: 'IN [OUT]',
  summary: 'Writes a file in another format, with its comments',
  example: 'prefsmith convert player.ini player.toml',
  operands: [1, 2],
  flags: {
    to: { value: 'NAME', help: `The format of OUT, whatever the extension: ${TARGETS.join(', ')}` },
    force: { help: 'Replaces an existing OUT' },
    ...FORMAT_FLAGS,
    format: { value: 'NAME', help: `The format of IN: ${FORMAT_NAMES.join(', ')}, msgpack` },
  },
  async run([from = '', to = STANDARD_OUTPUT], flags) {
    const [input, output] = sidesOf(from, to, flags);
    const path = to === STANDARD_OUTPUT ? undefined : pathOf(to);
    if (path !== undefined && !flags.force && lstatSync(path, { throwIfNoEntry: false }))
      throw new Failure(`${to} exists: give --force to replace it`);
    const source = await read(input);
    // Late, since write-file-atomic loads modules of Node's that no other command should wait for.
    const { draftOf } = await import('../converting/drafting.js');
    const draft = draftOf(source, output);
    const warnings = lossesOf(source, draft, output.format);
    if (path === undefined) write(draft.bytes);
    else draft.save(path);
    for (const warning of warnings) warn(warning);
  },
};
