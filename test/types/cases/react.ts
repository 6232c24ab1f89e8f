import { connectPrefs } from '../../../src/electron/renderer.js';
import type { Key, KeyIn } from '../../../src/electron/renderer.js';
import { Prefs } from '../../../src/index.js';
import { usePref } from '../../../src/react.js';
import { typeOf } from './exactly.js';

interface Settings {
  lang: 'en' | 'es';
  proxy?: string;
  font: { size: number };
}

const local = new Prefs({ memory: true, defaults: { font: { size: 14 } } });
const remote = await connectPrefs<Settings>();

typeOf(usePref(local, 'font/size')[0]).is<number>();
typeOf(usePref(remote, ['font', 'size'])[0]).is<number>();
typeOf(usePref(remote, 'proxy')[0]).is<string | undefined>();
// @ts-expect-error: no such key
usePref(local, 'font/szie');
// @ts-expect-error: no such key
usePref(remote, 'lnag');

const [lang, setLang] = usePref(remote, 'lang');
typeOf(lang).is<'en' | 'es'>();
typeOf(setLang('es')).is<Promise<void>>();
// @ts-expect-error: not one of the choices
void setLang('de');

const useSetting = <const K extends Key>(key: KeyIn<Settings, K>) =>
  usePref<Settings, K>(remote, key);
typeOf(useSetting('font.size')[0]).is<number>();

void remote.update('font/size', (size) => size + 1);
// @ts-expect-error: a size is a number
void remote.update('font/size', String);
// @ts-expect-error: no such key
remote.has('lnag');
