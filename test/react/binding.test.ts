import { writeFileSync } from 'node:fs';
import { Binding } from '../../src/react/binding.js';
import { electron, tick } from '../electron/rig.js';

const start = electron();

/** Lists each value that a component would render. */
function watch(source, key = 'lang') {
  const binding = new Binding(source, key);
  const shown = [binding.read()];
  const stop = binding.subscribe(() => {
    if (binding.read() !== shown.at(-1)) shown.push(binding.read());
  });
  return { write: binding.write, shown, stop };
}

describe.each([
  ['Prefs', async ({ prefs }) => prefs],
  ["a window's object", ({ openWindow }) => openWindow().connect()],
])('a key of %s', (_, sourceOf) => {
  it('shows each write at once, and no echo of an earlier one', async () => {
    const app = start();
    const { write, shown } = watch(await sourceOf(app));
    const writes = ['d', 'de', 'deu'].map(write);
    expect(shown).toEqual(['en', 'd', 'de', 'deu']);
    await Promise.all(writes);
    expect([shown, app.prefs.get('lang')]).toEqual([['en', 'd', 'de', 'deu'], 'deu']);
  });

  it('returns to the stored value when a write is refused', async () => {
    const { write, shown } = watch(await sourceOf(start()));
    await expect(write(1)).rejects.toMatchObject({ code: 'INVALID_VALUE' });
    expect(shown).toEqual(['en', 1, 'en']);
  });

  it('returns to an earlier write that is still on its way', async () => {
    const { write, shown } = watch(await sourceOf(start()));
    await Promise.allSettled([write('de'), write('\ud800')]);
    expect(shown).toEqual(['en', 'de', '\ud800', 'de']);
  });

  it('keeps a later write when an earlier one is refused', async () => {
    const { write, shown } = watch(await sourceOf(start()));
    await Promise.allSettled([write(1), write('de')]);
    expect(shown.slice(shown.indexOf('de'))).toEqual(['de']);
  });

  it('follows other writers until the component goes', async () => {
    const app = start();
    const { shown, stop } = watch(await sourceOf(app));
    app.prefs.set('lang', 'de');
    await tick();
    stop();
    app.prefs.set('lang', 'fr');
    await tick();
    expect(shown).toEqual(['en', 'de']);
  });
});

describe('an edit by hand while a write is on its way', () => {
  function edit(prefs) {
    writeFileSync(prefs.path, 'lang = "by hand"\n');
    prefs.reload();
  }

  it('never shows if the write then replaces it', async () => {
    const { prefs, openWindow } = start();
    const { write, shown } = watch(await openWindow().connect());
    const writing = write('de');
    edit(prefs);
    await writing;
    expect([shown, prefs.get('lang')]).toEqual([['en', 'de'], 'de']);
  });

  it('shows if it has replaced the write', async () => {
    const { prefs, openWindow } = start();
    const { write, shown } = watch(await openWindow().connect());
    prefs.onChange('lang', (lang) => lang === 'de' && edit(prefs));
    await write('de');
    expect(shown).toEqual(['en', 'de', 'by hand']);
  });
});

it('a late answer does not bring an overwritten value back', async () => {
  const { prefs } = start();
  const answers = [];
  const { write, shown } = watch({
    get: (key) => prefs.get(key),
    onChange: (key, listener) => prefs.onChange(key, listener),
    set: (key, value) => (prefs.set(key, value), new Promise((done) => answers.push(done))),
  });
  const writes = [write('de'), write('fr')];
  for (const index of [1, 0]) {
    answers[index]();
    await writes[index];
  }
  expect(shown).toEqual(['en', 'de', 'fr']);
});
