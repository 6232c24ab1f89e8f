import { Editor } from '../../src/document/editor.js';
import { colaCodec, iniCodec, parseDocument, tomlCodec } from '../../src/index.js';
import { completeContext } from '../../src/prefs/context.js';
import { editCases } from './cases.js';

/** Each case is `[name, codec, before, key, value, after]`. Deleting the key has to undo it. */
function addingCases(cases) {
  it.each(cases)('%s', (_, codec, before, key, value, after) => {
    const document = parseDocument(before, codec);
    document.set(key, value);
    expect(String(document)).toBe(after);
    document.delete(key);
    expect(String(document)).toBe(before);
  });
}

describe('a new key goes below its twin', () => {
  // prettier-ignore
  addingCases([
    ['between other keys', 'toml', '[eq]\nlow = 1\n# mid=2 # dB\n# Treble\ntop = 3\n', 'eq/mid', 5, '[eq]\nlow = 1\n# mid=2 # dB\nmid=5\n# Treble\ntop = 3\n'],
    ['at the end of a file without a final line break', 'toml', 'low = 1\r\n\r\n#mid  = 2', 'mid', 5, 'low = 1\r\n\r\n#mid  = 2\r\nmid  = 5'],
    ['in its own table', 'toml', '# q = 0\n\n[a]\n  # q = 1\n\n[b]\n# q = 2\n', 'a/q', 5, '# q = 0\n\n[a]\n  # q = 1\n  q = 5\n\n[b]\n# q = 2\n'],
    ['with its quotes', 'toml', '# out = \'hdmi\'\nin = "mic"\n', 'out', 'usb', '# out = \'hdmi\'\nout = \'usb\'\nin = "mic"\n'],
    ['behind all its lines', 'toml', '# l = [\n#   1,\n# ]\n\non = true\n', 'l', [2], '# l = [\n#   1,\n# ]\nl = [2]\n\non = true\n'],
    ['the last of several that is not an indented example', 'toml', '# q = 1\n# q = 2\n# Or:\n#    q = 3\n\non = true\n', 'q', 5, '# q = 1\n# q = 2\nq = 5\n# Or:\n#    q = 3\n\non = true\n'],
    ['which has a placeholder', 'toml', '# q = <number>\n\non = true\n', 'q', 5, '# q = <number>\nq = 5\n\non = true\n'],
    ['among dotted keys', 'toml', '# eq.q = 1\n# q = 2\neq.on = true\n', 'eq/q', 5, '# eq.q = 1\neq.q = 5\n# q = 2\neq.on = true\n'],
    ['as a dotted key of a new table', 'toml', '# eq.q = 1\non = true\n', 'eq', { q: 5 }, '# eq.q = 1\neq.q = 5\non = true\n'],
    ['once a key has ended a commented-out section', 'toml', '# [eq]\non = true\n\n# q = 1\n', 'q', 5, '# [eq]\non = true\n\n# q = 1\nq = 5\n'],
    ['in INI', 'ini', '[eq]\n;q=1\nlow = 1\n', 'eq/q', 5, '[eq]\n;q=1\nq=5\nlow = 1\n'],
    ['which has no value', 'ini', '[eq]\n;q =\nlow=1\n', 'eq/q', 5, '[eq]\n;q =\nq = 5\nlow=1\n'],
    ['whose value is a title', 'ini', '[app]\n;Name=Mixer for all of us\nlow=1\n', 'app/Name', 'Mix', '[app]\n;Name=Mixer for all of us\nName=Mix\nlow=1\n'],
    ['whose value has a variable', 'gura', '# out: "$home/a"\non: true\n', 'out', 'b', '# out: "$home/a"\nout: "b"\non: true\n'],
    ['in the first part of a repeated section', 'ini', '[eq]\n;q=1\n[a]\n[eq]\nlow=1\n', 'eq/q', 5, '[eq]\n;q=1\nq=5\n[a]\n[eq]\nlow=1\n'],
    ['whose case does not count', iniCodec({ preset: 'git' }), '[eq]\n#\tMID = 1\n\tlow = 1\n', 'eq/mid', 5, '[eq]\n#\tMID = 1\n\tmid = 5\n\tlow = 1\n'],
    ['with a comma before the next key', 'json', '{\n  // "q":1,\n  "on": true\n}', 'q', 5, '{\n  // "q":1,\n  "q":5,\n  "on": true\n}'],
    ['with a comma behind the key above', 'json', '{"eq": {\n  "on": true // yes\n  /* "q": 1 */\n}}', 'eq/q', 5, '{"eq": {\n  "on": true, // yes\n  /* "q": 1 */\n  "q": 5\n}}'],
    ['in an object without keys', 'json', '{\n  // "p": 0,\n  // "q": 1\n}', 'q', 5, '{\n  // "p": 0,\n  // "q": 1\n  "q": 5\n}'],
    ['at the end of an indented table', 'gura', 'eq:\n    on: true\n    # q:1\n# q: 2\n', 'eq/q', 5, 'eq:\n    on: true\n    # q:1\n    q:5\n# q: 2\n'],
    ['behind an indented table', 'gura', 'eq:\n    on: true\n# q: 2\nz: 1\nw:\n    on: true\n    # q: 1\n', 'q', 5, 'eq:\n    on: true\n# q: 2\nq: 5\nz: 1\nw:\n    on: true\n    # q: 1\n'],
    ['in PREFS', 'prefs', 'eq=>\n\t#q = 1\n\ton=True\n', 'eq/q', 5, 'eq=>\n\t#q = 1\n\tq = 5\n\ton=True\n'],
    ['in cola', 'cola', 'eq:\n  # q: 1,\n  on: true\n;\n', 'eq/q', 5, 'eq:\n  # q: 1,\n  q: 5,\n  on: true\n;\n'],
    ['in a fence', colaCodec({ markdown: true }), '```cola\neq:\n  on: true\n  # q: 1\n;\n```\n', 'eq/q', 5, '```cola\neq:\n  on: true,\n  # q: 1\n  q: 5\n;\n```\n'],
    ['in RUNE', 'rune', 'eq:\n  # q 1\n  on = true\nend\n', 'eq/q', 5, 'eq:\n  # q 1\n  q 5\n  on = true\nend\n'],
    ['in mimi', 'mimi', '[eq]\n# q: 1\non: true\n', 'eq/q', 5, '[eq]\n# q: 1\nq: 5\non: true\n'],
  ]);

  // prettier-ignore
  editCases('json', [
    ['while other keys come and go', '{"t": {\n  // "a": 1,\n  "old": 1\n  // "b": 1,\n  // "c": 1\n}}', ['set', 't', { c: 3, x: 0, b: 2, a: 1 }], '{"t": {\n  "x": 0,\n  // "a": 1,\n  "a": 1,\n  // "b": 1,\n  "b": 2,\n  // "c": 1\n  "c": 3\n}}'],
  ]);
});

describe('no twin is', () => {
  // prettier-ignore
  it.each([
    ['a sentence', 'toml', '# q is the width\n# q = the width\n# q: 1\n', 'on = true\n', 'q = 5\n'],
    ['a longer key', 'toml', '# q-max = 1\n# q.max = 1\n# Q = 1\n', 'on = true\n', 'q = 5\n'],
    ['a key under another header', 'toml', '# [eq]\n\n# q = 1\n', 'on = true\n', 'q = 5\n'],
    ['a line of a commented-out string', 'toml', '# s = """\n# q = 1\n# """\n', 'on = true\n', 'q = 5\n'],
    ['a comment behind a key', 'toml', 'p = 1 # q = 1\n', 'on = true\n', 'q = 5\n'],
    ['a heading', 'ini', '; q\n; q:\n; q: width\n', 'on = true\n', 'q = 5\n'],
    ['a sentence that parses', 'ini', '; q = the width of the band\n; q=1 is the default\n', 'on = true\n', 'q = 5\n'],
    ['a phrase behind a colon', 'mimi', '# q: in octaves\n', 'on: true\n', 'q: 5\n'],
    ['a phrase without a sign', 'rune', '# q matters\n# q is wide\n', 'on true\n', 'q 5\n'],
    ['a key of a commented-out block', 'rune', '# eq:\n# q 1\n# end\n', 'on true\n', 'q 5\n'],
    ['a key of an indented table', 'gura', '# eq:\n#     q: 1\n', 'on: true\n', 'q: 5\n'],
    ['a key of a commented-out object', 'json', '{\n// "eq": {\n// "q": 1\n// },\n', '"on": true,\n', '"q": 5,\n', '}'],
  ].map(([name, codec, comments, last, added, end = '']) => [name, codec, comments + last, added, end]))('%s', (_, codec, before, added, end) => {
    const document = parseDocument(before + end, codec);
    document.set('q', 5);
    expect(String(document)).toBe(before + added + end);
  });

  // prettier-ignore
  editCases('toml', [
    ['a key of a commented-out element', '[[in]]\nn = 1\n\n# [[in]]\n# q = 1\n', ['set', 'in/0/q', 5], '[[in]]\nn = 1\nq = 5\n\n# [[in]]\n# q = 1\n'],
  ]);
});

describe('a new string', () => {
  // prettier-ignore
  addingCases([
    ['takes the quotes of the nearest string above', 'toml', "a = 'x'\nn = 1\n", 'b', ['y'], "a = 'x'\nn = 1\nb = ['y']\n"],
    ['takes those of a list', 'toml', "a = ['x']\n", 'b', 'y', "a = ['x']\nb = 'y'\n"],
    ['takes others if it has to', 'toml', "a = 'x'\n", 'b', "it's", "a = 'x'\nb = \"it's\"\n"],
    ['takes no triple quotes', 'toml', "a = '''x'''\n", 'b', 'y', "a = '''x'''\nb = \"y\"\n"],
    ['follows its sibling in Gura', 'gura', "a: 'x'\n", 'b', { c: 'y' }, "a: 'x'\nb:\n    c: 'y'\n"],
    ['follows its sibling in PREFS', 'prefs', 'a="x"\n', 'b', ['y'], 'a="x"\nb=["y"]\n'],
    ['follows its sibling in cola', 'cola', "t:\n  a: 'x'\n;\n", 't/b', ['y'], "t:\n  a: 'x',\n  b: ['y']\n;\n"],
    ['follows its sibling in RUNE', 'rune', "a 'x'\nn 1\n", 'b', 'y', "a 'x'\nn 1\nb 'y'\n"],
  ]);
});

function editorOf(text, codec, stockComments = []) {
  return new Editor(text, { codec, context: completeContext(), coerces: true, stockComments });
}

test.each([
  ['goes with the key', '# q = 1\n', '# q = 1\n# Width\nq = 5\n'],
  ['is not repeated', '# Width\n# q = 1\n', '# Width\n# q = 1\nq = 5\n'],
])("below a twin, the application's comment %s", (_, before, after) => {
  const editor = editorOf(before, tomlCodec(), [[['q'], 'Width']]);
  editor.set(['q'], 5);
  expect(editor.text).toBe(after);
  editor.delete(['q']);
  expect(editor.text).toBe(before);
});

test('a batch of new keys has each twin parsed once', () => {
  const names = Array.from({ length: 2000 }, (_, i) => `key-${i}`);
  const text = names.map((name) => `# ${name} = 0\n`).join('');
  const toml = tomlCodec();
  const read = jest.fn(toml.read);
  const editor = editorOf(text, { ...toml, read });
  editor.transaction(() => names.forEach((name) => editor.set([name], 1)));
  expect(editor.text).toBe(names.map((name) => `# ${name} = 0\n${name} = 1\n`).join(''));
  const parsed = read.mock.calls.reduce((sum, [tree]) => sum + tree.text.length, 0);
  expect(parsed).toBeLessThan(5 * text.length);
});
