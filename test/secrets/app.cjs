// An app that stores secrets with the built package, once its input ends: `app.cjs PATH NAME ROUNDS`.
const { Secrets } = require('../../dist/secrets.cjs');
const { aes } = require('./aes.cjs');

const [path, name, rounds] = process.argv.slice(2);
const secrets = new Secrets({ path, cipher: aes() });

process.stdin.resume().on('end', async () => {
  for (let round = 0; round < Number(rounds); round++) {
    await secrets.set(`${name}.${round}`, `secret ${name}.${round}`);
    await secrets.set(`${name}.passing`, 'soon deleted');
    await secrets.delete(`${name}.passing`);
    // The other process gets its turn at the lock.
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
});
console.log('ready');
