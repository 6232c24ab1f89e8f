import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import { Prefs } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';

export const DEFAULTS = {
  lang: 'en',
  wrap: false,
  recent: ['a'],
  font: { size: 14, family: 'Hack' },
  output: { bufferMs: 100 },
};

const SETTINGS = z.object({
  lang: z.string().default('en'),
  wrap: z.boolean().default(false),
  recent: z.array(z.string()).default(['a']),
  font: z.object({ size: z.number().default(14), family: z.string().default('Hack') }),
  output: z.object({ bufferMs: z.number().default(100) }),
});

export const WAYS = [
  { way: 'defaults', options: { defaults: DEFAULTS } },
  { way: 'settings', options: { settings: SETTINGS, writeDefaults: false, onCorrupt: 'throw' } },
];

/** A folder for each test, with variables that start with `APP_` removed afterwards. */
export function layered(options) {
  const box = sandbox();
  const opened = [];
  afterEach(() => {
    for (const prefs of opened.splice(0)) prefs.close();
    for (const name of Object.keys(process.env))
      if (name.startsWith('APP_')) Reflect.deleteProperty(process.env, name);
  });
  function write(name: string, text: string) {
    mkdirSync(dirname(box.at(name)), { recursive: true });
    writeFileSync(box.at(name), text);
  }
  return {
    box,
    write,
    /** A layer for the file `NAME.toml`, which is written if there is a text. */
    file(name: string, text?: string, more = {}) {
      if (text !== undefined) write(`${name}.toml`, text);
      return { name, path: box.at(`${name}.toml`), ...more };
    },
    open(layers, more = {}) {
      opened.push(new Prefs({ path: box.path, layers, ...options, ...more }));
      return opened.at(-1);
    },
  };
}
