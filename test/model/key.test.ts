import { parseKey } from '../../src/model/key.js';
import { showPath } from '../../src/model/path.js';

test.each([
  ['a/b/c', ['a', 'b', 'c']],
  ['hosts/example.com/port', ['hosts', 'example.com', 'port']],
  ['/editor.fontSize', ['editor.fontSize']],
  ['recent[0].name', ['recent', '0', 'name']],
  ['a\\.b', ['a.b']],
  ['a.007.1e3.12345678901234567890', ['a', '007', '1e3', '12345678901234567890']],
  ['foo.__proto__.constructor', ['foo', '__proto__', 'constructor']],
  ['prototype.b\\ook', ['prototype', 'book']],
  [
    ['files', '/a.txt', '', 3],
    ['files', '/a.txt', '', 3],
  ],
])('%j names %j, and is shown in a spelling that does too', (key, path) => {
  expect(parseKey(key)).toEqual(path);
  expect(parseKey(JSON.parse(showPath(path)))).toEqual(path);
});

test.each(
  ['', '/', 'a//b', 'a/', 'a..b', '.a', 'a.', 'a[x]', '\ud800', [], [null], 1, undefined].map(
    (key) => [key],
  ),
)('%j is no key', (key) => {
  expect(() => parseKey(key)).toThrow(expect.objectContaining({ code: 'INVALID_KEY' }));
});
