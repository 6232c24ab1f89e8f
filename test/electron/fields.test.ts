import { z } from 'zod';
import { electron } from './rig.js';

const start = electron();
const declared = (shape) => ({ defaults: undefined, settings: z.object(shape) });
const keysOf = (prefs) => prefs.fields().map(({ path }) => path.join('/'));

const SETTINGS = declared({
  lang: z.enum(['en', 'es']).default('en').meta({ title: 'Language' }),
  token: z.string().default('hush').meta({ title: 'Hush title', description: 'Hush text' }),
  font: z.object({
    size: z.int().min(8).max(32).default(14).describe('In points.'),
    family: z.string().optional(),
  }),
  shortcuts: z.record(z.string(), z.array(z.string())).default({ save: ['S'], quit: ['hush'] }),
});

describe('fields in a window', () => {
  it.each([
    ['declared settings', SETTINGS, ['lang', 'token', 'font/size', 'font/family', 'shortcuts']],
    ['plain defaults', {}, ['lang', 'token', 'recent', 'look/dark', 'look/font/size']],
  ])('are those of the main process, for %s', async (_, options, keys) => {
    const { prefs, openWindow } = start({}, options);
    const remote = await openWindow().connect();
    expect(keysOf(remote)).toEqual(keys);
    expect(remote.fields()).toEqual(prefs.fields());
  });

  it.each([
    [['font'], ['font/size', 'font/family']],
    [
      ['font/family', 'lang'],
      ['lang', 'font/family'],
    ],
    [['shortcuts/save'], []],
    [[], []],
  ])('are only those that read: %j covers in full', async (read, keys) => {
    const window = start({ read }, SETTINGS).openWindow();
    expect(keysOf(await window.connect())).toEqual(keys);
    expect(JSON.stringify(window.heard)).not.toMatch(/hush|token/i);
  });

  it('are frozen throughout, and keep their identity', async () => {
    const remote = await start({}, SETTINGS).openWindow().connect();
    const fields = remote.fields();
    const [lang, shortcuts] = [fields[0], fields.at(-1)];
    const parts = [fields, lang, lang.path, lang.choices, shortcuts.default.save];
    expect(parts.filter((part) => !part || !Object.isFrozen(part))).toEqual([]);
    await remote.set('lang', 'es');
    expect(remote.fields()).toBe(fields);
  });

  const rare = () => ({ since: new Date(5), big: 2n ** 70n, key: Uint8Array.of(1, 2) });
  const RARE = { path: undefined, memory: true, writeDefaults: false, defaults: rare() };

  it('keep dates, bigints and bytes, which a caller cannot spoil', async () => {
    const remote = await start({}, RARE).openWindow().connect();
    const defaults = () => remote.fields().map((field) => field.default);
    expect(defaults()).toEqual(Object.values(rare()));
    const [since, , key] = defaults();
    since.setTime(9);
    key.fill(9);
    expect(defaults()).toEqual(Object.values(rare()));
  });

  it('keep dates, bigints and bytes among the choices', async () => {
    const choices = Object.values(rare());
    const json = () => ({ type: 'object', properties: { pick: { enum: choices } } });
    const standard = { version: 1, vendor: 'test', validate: (value) => ({ value }) };
    const settings = { '~standard': { ...standard, jsonSchema: { input: json, output: json } } };
    const { openWindow } = start({}, { ...RARE, defaults: undefined, settings });
    expect((await openWindow().connect()).fields()[0].choices).toEqual(choices);
  });
});
