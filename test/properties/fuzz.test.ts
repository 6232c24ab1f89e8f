import { writeFileSync } from 'node:fs';
import { parseDocument, Prefs, PrefsError } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';
import { randomDocument } from './documents.js';
import { describeEdit, randomEdit } from './edits.js';
import { mutatedBytes, mutatedText } from './mutations.js';
import { forAll, SHARE } from './random.js';
import { SUBJECTS } from './subjects.js';

/** What `work` gives, or `undefined` for a `PrefsError`. Any other exception fails the test. */
function outcome(input: string, work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof PrefsError) return undefined;
    throw new Error(input, { cause: error });
  }
}

describe.each(SUBJECTS)('a mutated $name file', (subject) => {
  const { codec } = subject;
  const box = sandbox();

  it('is read and edited, or refused with a PrefsError', () => {
    let edits = 0;
    forAll(25, (random) => {
      const valid = randomDocument(random, subject).text;
      for (let round = 0; round < 8; round++) {
        const text = mutatedText(random, valid);
        const document = outcome(JSON.stringify(text), () => parseDocument(text, codec));
        for (let step = 0; document && step < 3; step++, edits++) {
          const edit = randomEdit(random, document.toJS());
          const [method, ...args] = edit.call;
          const input = `${describeEdit(edit)} on ${JSON.stringify(String(document))}`;
          outcome(input, () => document[method](...args));
        }
      }
    });
    expect(edits).toBeGreaterThan(50 * SHARE);
  });

  it('is opened and saved whatever its bytes, or refused with a PrefsError', () => {
    let opened = 0;
    // Few mutated files open, so the quick run makes all the cases too.
    forAll(15 / SHARE, (random) => {
      const { text, values } = randomDocument(random, subject);
      const [path, bytes] = [box.at('prefs'), mutatedBytes(random, text)];
      const defaults = random.oneIn(2) ? values : {};
      writeFileSync(path, bytes);
      const prefs = outcome(bytes.toString('hex'), () => new Prefs({ path, codec, defaults }));
      if (!prefs) return;
      opened++;
      const edit = randomEdit(random, prefs.content);
      const [method, ...args] = edit.call;
      outcome(`${describeEdit(edit)} on ${bytes.toString('hex')}`, () => prefs[method](...args));
    });
    expect(opened).toBeGreaterThan(0);
  });
});
