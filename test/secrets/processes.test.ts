import { join } from 'node:path';
import { Actor } from '../storage/rig/actors.js';
import { secretsFolder } from './rig.js';

const { box, path, open } = secretsFolder();
const ROUNDS = 40;
const actors: Actor[] = [];
afterEach(() => Promise.all(actors.splice(0).map((actor) => actor.kill())));

test("two processes lose none of each other's secrets, and a third sees them all", async () => {
  const secrets = open();
  for (const name of 'ab') {
    actors.push(
      new Actor([process.execPath, join(__dirname, 'app.cjs'), path(), name, `${ROUNDS}`]),
    );
  }
  await Promise.all(actors.map((actor) => actor.says('ready')));
  for (const actor of actors) actor.process.stdin.end();
  const outcomes = await Promise.all(actors.map((actor) => actor.outcome()));
  expect(outcomes).toEqual(['0: ready', '0: ready']);

  const names = [...'ab'].flatMap((name) =>
    Array.from({ length: ROUNDS }, (_, n) => `${name}.${n}`),
  );
  expect(secrets.keys().sort()).toEqual([...names].sort());
  const values = await Promise.all(names.map((name) => secrets.get(name)));
  expect(values).toEqual(names.map((name) => `secret ${name}`));
  // The file's order shows that the two really wrote at the same time.
  const writers = secrets.keys().map((name) => name[0]);
  expect(writers.join('')).toMatch(/ab+a|ba+b/);
  expect(box.names()).toEqual(['secrets.json']);
});
