import type { Command } from './command.js';
import { check } from './commands/check.js';
import { convert } from './commands/convert.js';
import { remove } from './commands/delete.js';
import { get } from './commands/get.js';
import { list } from './commands/list.js';
import { path } from './commands/path.js';
import { set } from './commands/set.js';
import { types } from './commands/types.js';

/** In the order of the help. */
export const COMMANDS: readonly Command[] = [get, set, remove, list, check, convert, types, path];
