import * as tomlPatch from '@decimalturn/toml-patch';
import * as tomlEdit from '@rainbowatcher/toml-edit-js';
import ini from 'ini';
import * as smolToml from 'smol-toml';
import { commented, middleKey, SIZES, valuesOf } from '../data.mjs';
import { parse, parseDocument, stringify } from '../library.mjs';
import { timeEach } from '../measure.mjs';
import { keys } from '../report.mjs';

/** toml-patch takes minutes on larger files. */
const MOST_FOR_PATCH = 1_000;
const roundsFor = (size) => (size > 1_000 ? 5 : 31);

await tomlEdit.default();

function* textsIn(codec) {
  const textOf = (size) => stringify(valuesOf(size), codec);
  for (const size of SIZES)
    yield { size, name: keys(size), text: textOf(size), isAim: size === 1_000 };
  yield { size: 1_000, name: `${keys(1_000)}, commented`, text: commented(textOf(1_000)) };
}

export async function parseToml(report) {
  for (const { size, name, text, isAim } of textsIn('toml')) {
    const times = await timeEach(
      {
        prefsmith: () => parse(text, 'toml'),
        'smol-toml': () => smolToml.parse(text),
        'toml-edit-js': () => tomlEdit.parse(text),
        ...(size <= MOST_FOR_PATCH && { 'toml-patch': () => tomlPatch.parse(text) }),
      },
      roundsFor(size),
    );
    report.medians(`parse TOML, ${name}`, times);
    if (isAim)
      report.target(`parse TOML, ${name}, to smol-toml`, times.prefsmith / times['smol-toml'], 1);
  }
}

export async function parseIni(report) {
  for (const { size, name, text, isAim } of textsIn('ini')) {
    const times = await timeEach(
      { prefsmith: () => parse(text, 'ini'), ini: () => ini.parse(text) },
      roundsFor(size),
    );
    report.medians(`parse INI, ${name}`, times);
    if (isAim) report.target(`parse INI, ${name}, to ini`, times.prefsmith / times.ini, 1);
  }
}

export async function edit(report) {
  for (const { size, name, text, isAim } of textsIn('toml')) {
    const key = middleKey(size);
    const jobs = {
      prefsmith(count) {
        const document = parseDocument(text, 'toml');
        document.set(key, count);
        return document.toString();
      },
      'toml-edit-js': (count) => tomlEdit.edit(text, key, count),
    };
    const patch = (count) => {
      const document = new tomlPatch.TomlDocument(text);
      const [values, [table, member]] = [document.toJsObject, key.split('.')];
      values[table][member] = count;
      document.patch(values);
      return document.toTomlString;
    };
    const times = await timeEach(
      size <= MOST_FOR_PATCH ? { ...jobs, 'toml-patch': patch } : jobs,
      isAim ? 41 : 5,
    );
    const job = `parse, edit and print, ${name}`;
    report.medians(job, times);
    if (isAim)
      report.target(`${job}, to toml-edit-js`, times.prefsmith / times['toml-edit-js'], 1 / 2);
  }
}
