// Node warns at the eleventh listener of an event, so each copy of the package must not add its own.
// Nothing is closed, as in most apps' tests.
/* global afterAll, expect, test */
const { setTimeout: sleep } = require('node:timers/promises');
const { newFile, read, text } = require('./helpers.cjs');

const SIZES = Array.from({ length: 15 }, (_, index) => 20 + index);
const copies = new Set();

function openAfresh(options) {
  const { Prefs } = require('prefsmith');
  expect(copies.has(Prefs)).toBe(false);
  copies.add(Prefs);
  return new Prefs({ path: newFile(text(14)), ...options });
}

// A watcher reads the file shortly after it starts, and Jest takes a read under way for an open handle.
afterAll(() => sleep(500));

test.each(SIZES)('a new copy of the package saves %i at once', (size) => {
  const prefs = openAfresh();
  prefs.set('size', size);
  expect(read(prefs.path)).toBe(text(size));
});

test.each(SIZES)('a new copy saves %i, and leaves a watcher and an edit pending', async (size) => {
  const prefs = openAfresh({ autosave: 600_000, watch: true });
  prefs.set('size', size);
  await prefs.flush();
  prefs.set('size', 0);
  expect(read(prefs.path)).toBe(text(size));
});
