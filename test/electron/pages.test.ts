import { electron, tick } from './rig.js';

const start = electron();
const HOME = 'app://main/';

describe('a page that navigates within its document', () => {
  async function awayFromHome(trust = (url) => url === HOME) {
    const { prefs, openWindow } = start({ trust }, { autosave: false });
    const window = openWindow(HOME);
    const remote = await window.connect();
    window.navigateInPage(`${HOME}#away`);
    return { prefs, window, remote };
  }

  it('goes on following while it is trusted', async () => {
    const { prefs, remote } = await awayFromHome(() => true);
    prefs.set('lang', 'de');
    await tick();
    expect(remote.get('lang')).toBe('de');
  });

  it('gets nothing while it is not trusted, and catches up when it is back', async () => {
    const { prefs, window, remote } = await awayFromHome();
    const seen = [];
    remote.onChange('lang', (lang) => seen.push(lang));
    prefs.set('lang', 'de');
    window.navigateInPage(`${HOME}#further`);
    expect(window.heard).toHaveLength(1);
    window.navigateInPage(HOME);
    await tick();
    expect(seen).toEqual(['de']);
    prefs.set('lang', 'fr');
    await tick();
    expect(seen).toEqual(['de', 'fr']);
  });

  it('catches up at a call that changes nothing, if trust returns without a navigation', async () => {
    let isTrusted = true;
    const { prefs, remote } = await awayFromHome(() => isTrusted);
    isTrusted = false;
    prefs.set('lang', 'de');
    isTrusted = true;
    await remote.delete('none');
    expect(remote.get('lang')).toBe('de');
  });

  it('is forgotten after missing 1,000 changes, until it writes', async () => {
    const { prefs, window, remote } = await awayFromHome();
    for (let count = 0; count <= 1000; count++) prefs.set('count', count);
    expect(window.sender.eventNames()).toEqual([]);
    window.navigateInPage(HOME);
    await remote.set('lang', 'de');
    expect(remote.getAll()).toEqual(prefs.getAll());
  });
});

describe('a page that is gone', () => {
  it('is forgotten at the next push, without a send for Electron to log', async () => {
    const { prefs, openWindow } = start();
    const [gone, other] = [openWindow(), openWindow()];
    await gone.connect();
    const remote = await other.connect();
    gone.disposeFrame();
    prefs.set('lang', 'de');
    await tick();
    expect([gone.logged, gone.sender.eventNames(), remote.get('lang')]).toEqual([[], [], 'de']);
  });

  it('is refused a message that was on its way', async () => {
    const { prefs, openWindow } = start();
    const window = openWindow();
    const setting = (await window.connect()).set('lang', 'de');
    window.destroy();
    await expect(setting).rejects.toMatchObject({ code: 'FORBIDDEN' });
    expect([prefs.get('lang'), window.sender.eventNames()]).toEqual(['en', []]);
  });

  it('is not kept when its own change makes the app destroy it', async () => {
    const { prefs, openWindow } = start();
    const window = openWindow();
    const remote = await window.connect();
    prefs.onChange('lang', () => window.destroy());
    await remote.set('lang', 'de');
    expect(window.sender.eventNames()).toEqual([]);
  });
});
