import { cast } from './rig/actors.js';
import { onPosix, sandbox } from './rig/sandbox.js';

const box = sandbox();
const start = cast();

test('nothing heavy is loaded before the first save', async () => {
  expect(await start.process('listLoaded', box.path).outcome()).toBe('0: light, loaded');
});

onPosix(
  'a SIGTERM in the middle of a save ends the process, and leaves the file whole',
  async () => {
    expect(await start.process('terminateDuringSave', box.path).ended).toBe('SIGTERM');
    expect(box.text()).toBe('old');
    box.save('next', { lockTimeout: 0 });
    expect(box.names()).toEqual(['prefs.toml']);
  },
);

onPosix("the app's one-time signal handler has time to clean up", async () => {
  expect(await start.process('cleanUpOnSignal', box.path).outcome()).toBe('0: cleaned up');
});

test("the app's own patch of process.emit survives a save", async () => {
  expect(await start.process('patchEmit', box.path).outcome()).toBe('0: true');
});
