import { existsSync } from 'node:fs';
import { defineCodec, Prefs } from '../../index.js';
import type { Command } from '../command.js';
import { extensionOf, FORMAT_FLAGS, FORMAT_NAMES, formatFor } from '../formats.js';
import { print } from '../output.js';

export const path: Command = {
  name: 'path',
  usage: 'APP',
  summary: "Prints where an app's file is, or would be",
  example: 'prefsmith path my-player',
  operands: [1, 1],
  flags: FORMAT_FLAGS,
  run([appName = ''], flags) {
    const formats = (flags.format ?? flags.preset) ? [formatFor('', flags)] : FORMAT_NAMES;
    const paths = formats.map((format) => pathFor(appName, extensionOf(format)));
    print(paths.find((each) => existsSync(each)) ?? String(paths[0]));
  },
};

/** The file is asked about, not read as its format: a broken one has a path too. */
function pathFor(appName: string, extension: string): string {
  const codec = defineCodec({
    name: 'any',
    extensions: [extension],
    parse: () => ({}),
    stringify: () => '',
  });
  return new Prefs({ appName, codec, readOnly: true, onCorrupt: 'recover' }).path;
}
