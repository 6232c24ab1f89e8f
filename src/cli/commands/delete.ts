import type { Command } from '../command.js';
import { edit, openToEdit } from '../editing.js';
import { FORMAT_FLAGS } from '../formats.js';
import { keyFrom, missingKey } from '../keys.js';
import { demandFile } from '../source.js';

export const remove: Command = {
  name: 'delete',
  usage: 'FILE KEY',
  summary: 'Removes a key, and leaves the rest of the file unchanged',
  example: 'prefsmith delete player.toml output/device',
  operands: [2, 2],
  flags: FORMAT_FLAGS,
  run([file = '', key = ''], flags) {
    demandFile(file);
    const prefs = openToEdit(file, flags);
    edit(file, prefs, () => {
      if (!prefs.delete(keyFrom(key))) throw missingKey(file, key, prefs);
    });
  },
};
