// The package is the project's own, so both sides parse with the same version.
import * as yaml from 'yaml';
import { yamlCodec } from '../../dist/yaml.mjs';
import { commented, middleKey, valuesOf } from '../data.mjs';
import { parseDocument, stringify } from '../library.mjs';
import { timeEach } from '../measure.mjs';
import { duration, keys } from '../report.mjs';

const codec = yamlCodec();

export async function editYaml(report) {
  const textOf = (size) => stringify(valuesOf(size), codec);
  const cases = [100, 1_000, 10_000].map((size) => [size, keys(size), textOf(size)]);
  cases.push([1_000, `${keys(1_000)}, commented`, commented(textOf(1_000))]);
  for (const [size, name, text] of cases) {
    const key = middleKey(size).split('.');
    await compare(report, `parse, edit and print YAML, ${name}`, text, key);
  }

  const [text, key] = [textOf(1_000), middleKey(1_000)];
  await compare(report, `parse, add a key and print YAML, ${keys(1_000)}`, text, [
    'table0',
    'added',
  ]);
  const open = parseDocument(text, codec);
  const { set, parse } = await timeEach({
    set: (count) => open.set(key, count),
    parse: () => parseDocument(text, codec),
  });
  report.note(`set a scalar in open YAML, ${keys(1_000)}`, duration(set));
  report.target(`set a scalar in open YAML, ${keys(1_000)}, to a parse`, set / parse, 1 / 100);
}

async function compare(report, job, text, key) {
  const times = await timeEach({
    prefsmith(count) {
      const document = parseDocument(text, codec);
      document.set(key, count);
      return document.toString();
    },
    yaml(count) {
      const document = yaml.parseDocument(text);
      document.setIn(key, count);
      return document.toString();
    },
  });
  report.medians(job, times);
  report.target(`${job}, to yaml`, times.prefsmith / times.yaml, 1);
}
