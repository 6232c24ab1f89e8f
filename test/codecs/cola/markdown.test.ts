import { readFileSync, writeFileSync } from 'node:fs';
import { colaCodec, parse, parseDocument, Prefs } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';
import { sandbox } from '../../storage/rig/sandbox.js';

const codec = colaCodec({ markdown: true });
const fence = (text) => `\`\`\`cola\n${text}\`\`\`\n`;

describe('cola in Markdown', () => {
  const box = sandbox();

  it('is all its fences as one document, and nothing that other blocks quote', () => {
    const quoted = fence('no: 1\n');
    const text = `${fence('n: 1\n')}~~~\n${quoted}~~~\n\`\`\`\`\n${quoted}\`\`\`\`\n\`\`\`x\`\`\`\n${fence('n: 2, m: 3\n')}`;
    expect(parse(text, 'cola')).toEqual({ n: 2, m: 3 });
  });

  it('is told by the name of the file, unless the option says otherwise', () => {
    expect(parse('n: 1', 'cola', { path: 'A.MD' })).toEqual({});
    expect(parse('n: 1', colaCodec({ markdown: false }), { path: 'a.md' })).toEqual({ n: 1 });
  });

  it.each(['```Cola\nn: 1\n```', '  ```cola\nn: 1\n  ```'])(
    'reports that %j is not read',
    (text) => {
      const document = parseDocument(text, codec);
      expect([document.toJS(), document.problems]).toMatchObject([
        {},
        [{ code: 'PARSE', line: 1 }],
      ]);
    },
  );

  it.each([
    ['Hi\n```cola\nn: 1\n', 2, 'fence is not closed'],
    [fence('e:\n') + fence(';\n'), 2, 'within its fence'],
    [`${fence('s: "a\n')}"\n`, 2, 'string is not closed'],
  ])('refuses %j', (text, line, hint) => {
    expect(thrownBy(() => parse(text, codec))).toMatchObject({
      line,
      message: expect.stringContaining(hint),
    });
  });

  // prettier-ignore
  editCases(codec, [
    ['the first fence follows the prose', '# Hi\n', ['set', 'n', 1], `# Hi\n\n${fence('n: 1\n')}`],
    ['the first fence ends its lines as the prose does', 'Hi\r\nyou  ', ['set', 'n', 1], 'Hi\r\nyou  \r\n\r\n```cola\r\nn: 1\r\n```'],
    ['the first fence goes before a block that never ends', 'Hi\n\n```sh\nls\n', ['set', 'n', 1], `Hi\n\n${fence('n: 1\n')}\n\`\`\`sh\nls\n`],
    ['a header brings the first fence', '# Hi\n', ['setComment', [], 'top'], `# Hi\n\n${fence('# top\n')}`],
    ['so does a comment at the end', '# Hi\n', ['setComment', [], 'end', 'after'], `# Hi\n\n${fence('\n# end\n')}`],
    ['a heading is no comment', '# Hi\n\n# Bye\n', ['setComment', [], null], ['setComment', [], null, 'after'], '# Hi\n\n# Bye\n'],
    ['the ends are in the outer fences', `# A\n${fence('n: 1\n')}# B\n${fence('m: 2\n')}# C`, ['setComment', [], 'top'], ['setComment', [], 'end', 'after'], `# A\n${fence('# top\n\nn: 1\n')}# B\n${fence('m: 2\n\n# end\n')}# C`],
    ['a key joins the last fence that has any', `${fence('n: 1\n')}\n${fence('')}`, ['set', 'm', 2], `${fence('n: 1,\nm: 2\n')}\n${fence('')}`],
    ['an emptied fence stays', `A\n\n${fence('n: 1\n')}\nB\n`, ['delete', 'n'], `A\n\n${fence('')}\nB\n`],
  ]);

  it.each(['a.md', 'a.markdown'])('is recognised by the name %s', (name) => {
    writeFileSync(box.at(name), `Hi\n${fence('n: 1\n')}`);
    expect(new Prefs({ path: box.at(name) }).get('n')).toBe(1);
  });

  it('gets no fence from edits that cancel out', () => {
    writeFileSync(box.at('a.md'), 'Hi\n');
    const prefs = new Prefs({ path: box.at('a.md') });
    prefs.batch(() => {
      prefs.set('n', 1);
      prefs.delete('n');
    });
    expect(String(prefs)).toBe('Hi\n');
  });

  it('takes plurals and comments along into a bare copy', () => {
    const text = '# why\nbus plural buses:\n  n: 1\n;\n';
    writeFileSync(box.at('a.md'), `Hi\n${fence(text)}`);
    new Prefs({ path: box.at('a.md') }).saveAs(box.at('b.cola'));
    expect(readFileSync(box.at('b.cola'), 'utf8')).toBe(text);
  });
});
