// Makes the same random calls on conf and on the built package, and fails at the first difference.
// It is a process of its own, since conf listens for signals and Jest has other prototypes.
//
//   node test/conf/differential.mjs SEED RUNS FOLDER
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import Theirs from 'conf';
import Ours from 'prefsmith/conf';
import { randomCall, randomOptions, randomStore, seededRandom } from './random.mjs';

const [seed, runs, folder] = process.argv.slice(2);
const counts = { calls: 0, errors: 0, events: 0, steps: 0 };

function kindOf(error) {
  if (error.message.startsWith('Config schema violation:')) return error.message;
  return [TypeError, SyntaxError].find((type) => error instanceof type)?.name ?? 'Error';
}

function outcomeOf(work) {
  try {
    return { value: work() };
  } catch (error) {
    return { error: kindOf(error), message: error.message };
  }
}

/** One library on a folder of its own. */
function sideOf(Library, cwd) {
  const side = { heard: [], path: join(cwd, 'config.json') };
  mkdirSync(cwd);
  side.open = (optionsFor) => {
    const store = (side.store = new Library({ ...optionsFor(side.heard), cwd }));
    store.events.addEventListener('change', () => side.heard.push('change'));
    store.onDidAnyChange((...values) => side.heard.push(['any', ...values]));
    for (const key of ['a', 'a.b', 'list'])
      store.onDidChange(key, (...values) => side.heard.push([key, ...values]));
  };
  return side;
}

/** The file as conf reads it, with the record of migrations. */
function contentOf({ path }, { encryptionKey, encryptionAlgorithm }) {
  if (!existsSync(path)) return 'missing';
  if (!encryptionKey) return outcomeOf(() => JSON.parse(readFileSync(path, 'utf8'))).value;
  const deserialize = (text) => ({ all: JSON.parse(text) });
  const options = { cwd: join(path, '..'), encryptionKey, encryptionAlgorithm, deserialize };
  return outcomeOf(() => new Theirs(options).get('all')).value;
}

function compare(run) {
  const random = seededRandom(Number(seed) * 100_003 + run);
  const sides = Object.entries({ Theirs, Ours }).map(([name, type]) =>
    sideOf(type, join(folder, name + run)),
  );
  const [log, { optionsFor, shared }] = [[], randomOptions(random)];
  /** Tells whether the two can go on. */
  function both(label, work) {
    log.push(label);
    const [theirs, ours] = sides.map((side) => {
      const { message, ...outcome } = outcomeOf(() => work(side));
      if (message) log.push(`  threw: ${message}`);
      const file = contentOf(side, shared);
      // Below the top level, the order of the keys counts too.
      const texts = Object.values(file ?? {}).map((value) => JSON.stringify(value));
      return { ...outcome, heard: side.heard.splice(0), file, texts: texts.sort() };
    });
    // On purpose: conf lets a Date pass as an object, and then cannot read the text that it wrote.
    if (label.includes('1970-') && ours.error?.includes('must be object') && !theirs.error)
      return false;
    counts.calls++;
    counts.errors += Number('error' in theirs);
    counts.events += theirs.heard.filter(Array.isArray).length;
    counts.steps += theirs.heard.filter((each) => each.step).length;
    try {
      assert.deepEqual(ours, theirs);
    } catch (error) {
      throw new Error(`run ${run}\n${log.join('\n')}\n${error.message}`, { cause: error });
    }
    return !(label.startsWith('open') && 'error' in theirs);
  }
  const show = (value) => inspect(value, { depth: 9, breakLength: Infinity, compact: true });
  function edit() {
    const text = random.oneIn(6) ? '{"a": ' : JSON.stringify(randomStore(random));
    both(`the file becomes ${text}`, ({ path }) => writeFileSync(path, text));
  }
  if (random.oneIn(2) && !shared.encryptionKey) edit();
  for (let release = 0; release < 3; release++) {
    const version = random.pick(['1.0.0', '1.5.0', '2.0.0', '3.1.0']);
    const options = (heard) => optionsFor(heard, version);
    if (!both(`open ${show(options([]))}`, (side) => side.open(options))) return;
    for (let step = 0; step < (shared.encryptionKey ? 1 : 8); step++) {
      if (random.oneIn(12) && !shared.encryptionKey) edit();
      const [call, args] = randomCall(random);
      if (!both(`${call} ${show(args())}`, ({ store }) => call(store, ...args()))) return;
    }
  }
}

for (let run = 0; run < Number(runs); run++) compare(run);
console.log(JSON.stringify(counts));
