import { nearMiss } from '../../src/model/near-miss.js';

const KNOWN = ['volume', 'fontSize', 'x', 'on', 'color1', 'background', 'size', 'side'];

test.each([
  ['volme', 'volume'],
  ['vloume', 'volume'],
  ['volumes', 'volume'],
  ['Volume', 'volume'],
  ['font_size', 'fontSize'],
  ['font-sise', 'fontSize'],
  ['bakgrond', 'background'],
  ['X', 'x'],
  ['Side', 'side'],
])('%s is a near miss of %s', (name, meant) => {
  expect(nearMiss(name, KNOWN)).toBe(meant);
});

test.each(['y', 'one', 'color2', 'color', 'plugin', 'value', 'foreground', ''])(
  '%j is none',
  (name) => {
    expect(nearMiss(name, KNOWN)).toBeUndefined();
  },
);
