import { spawnSync } from 'node:child_process';
import path from 'node:path';

const DECODER = path.join(__dirname, '../../scripts/toml-test-decoder.mjs');

const decode = (input) =>
  spawnSync(process.execPath, [DECODER], { input, encoding: 'utf8', timeout: 20_000 });

test('each scalar is tagged with its TOML type, at any depth', () => {
  const cases = [
    ['3', 'integer', '3'],
    ['0xBEE', 'integer', '3054'],
    ['9007199254740993', 'integer', '9007199254740993'],
    ['3.0', 'float', '3'],
    ['3e2', 'float', '300'],
    ['-0.0', 'float', '-0'],
    ['-inf', 'float', '-inf'],
    ['nan', 'float', 'nan'],
    ['true', 'bool', 'true'],
    ['"2031-04-09"', 'string', '2031-04-09'],
    ['2031-04-09', 'date-local', '2031-04-09'],
    ['06:45', 'time-local', '06:45:00'],
    ['2031-04-09 06:45:10', 'datetime-local', '2031-04-09T06:45:10'],
    ['2031-04-09T06:45:10+02:00', 'datetime', '2031-04-09T04:45:10.000Z'],
  ];
  const { status, stdout } = decode(`[[rows]]\ncells = [${cases.map(([text]) => text)}]\n`);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    rows: [{ cells: cases.map(([, type, value]) => ({ type, value })) }],
  });
});

test.each([
  ['a syntax error', Buffer.from('device = speakers\n'), /1:10/],
  ['text that is not UTF-8', Buffer.from('device = "caf\xe9"\n', 'latin1'), /not UTF-8/],
])('%s is refused with status 1', (_, input, message) => {
  expect(decode(input)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
