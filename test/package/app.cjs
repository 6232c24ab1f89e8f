// An app that uses the built package: `app.cjs ROLE PATH [NAME] [ROUNDS]`.
const fs = require('node:fs');
const { Prefs } = require(process.env.LIBRARY ?? '../../dist/index.cjs');

const [role, path, name, rounds = 100] = process.argv.slice(2);
const NOBODY = 65534;
const open = (options) => new Prefs({ path, defaults: { count: 0 }, ...options });
const say = (words) => fs.writeSync(1, `${words}\n`);
const increment = (prefs) => prefs.update('count', (count) => count + 1);

function report(action) {
  try {
    action();
    say('done');
  } catch (error) {
    say([error.code, error.cause?.code].filter(Boolean).join(' '));
  }
}

const roles = {
  write() {
    const prefs = open();
    for (let round = 0; round < Number(rounds); round++) {
      prefs.set([name, `k${round}`], round);
      increment(prefs);
    }
  },

  async flush() {
    const prefs = open({ autosave: false });
    for (let round = 0; round < 20; round++) {
      prefs.set([name, `k${round}`], round);
      await prefs.flush();
    }
  },

  countForEver() {
    for (const prefs = open(); ; say(prefs.get('count'))) increment(prefs);
  },

  /** Sets a key every 16 ms, until its input ends. */
  tick() {
    const prefs = open({ autosave: name === 'background' ? 0 : true });
    let count = 0;
    const timer = setInterval(() => prefs.set('count', ++count), 16);
    process.stdin.resume().on('end', () => clearInterval(timer));
    say('ticking');
  },

  waitLong() {
    const prefs = open({ lockTimeout: 30_000 });
    say('waiting');
    increment(prefs);
  },

  hold() {
    open().batch(() => {
      say('holding');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    });
  },

  saveTooMuch() {
    const prefs = open();
    report(() => prefs.set('text', 'x'.repeat(200_000)));
    say(`has ${prefs.has('text')}, dirty ${prefs.dirty}`);
  },

  unprivileged() {
    if (process.getuid() === 0) {
      process.setgid(NOBODY);
      process.setuid(NOBODY);
    }
    report(() => {
      const prefs = open();
      say([prefs.get('count'), ...prefs.problems.map(({ code }) => code)].join(' '));
      prefs.set('count', 2);
    });
  },
};

roles[role]();
