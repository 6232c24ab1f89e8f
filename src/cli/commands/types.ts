import { existsSync, lstatSync, mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure, UsageError, valueOf, type Command } from '../command.js';
import { FORMAT_FLAGS } from '../formats.js';
import { typeScript } from '../generating/module.js';
import { packageFiles } from '../generating/package.js';
import { subjectOf } from '../generating/subject.js';
import { print, write } from '../output.js';
import { pathOf } from '../source.js';
import { version } from '../version.js';

export const types: Command = {
  name: 'types',
  usage: 'FILE',
  summary: 'Prints TypeScript for a file: its interface, its defaults and a function to open it',
  example: 'prefsmith types player.toml --name Settings -o settings.ts',
  operands: [1, 1],
  flags: {
    name: {
      value: 'NAME',
      help: 'The name of the interface and the package. By default, based on the file name',
    },
    out: { short: 'o', value: 'OUT', help: 'The file to write, or the folder for --package' },
    package: { help: 'Writes a folder with package.json, the module, a README and a test' },
    force: { help: 'Replaces files that exist' },
    ...FORMAT_FLAGS,
  },
  run([file = ''], flags) {
    const out = valueOf(flags, 'out');
    if (out === '' || (out === '-' && flags.package))
      throw new UsageError(`-o needs the name of a ${flags.package ? 'folder' : 'file'}`);
    const subject = subjectOf(file, flags);
    const mayReplace = flags.force === true;
    if (flags.package) {
      const folder = out ?? basename(subject.packageName);
      const files = [...packageFiles(subject, version())];
      writeAll(new Map(files.map(([name, text]) => [join(folder, name), text])), file, mayReplace);
      print(folder);
    } else if (out === undefined || out === '-') write(typeScript(subject));
    else writeAll(new Map([[out, typeScript(subject)]]), file, mayReplace);
  },
};

/** Writes none of the files if one of them is in the way. */
function writeAll(files: ReadonlyMap<string, string>, source: string, mayReplace: boolean): void {
  for (const path of files.keys()) demandRoom(path, source, mayReplace);
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: mayReplace ? 'w' : 'wx' });
  }
}

function demandRoom(path: string, source: string, mayReplace: boolean): void {
  const folder = dirname(path);
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new Failure(`${folder} is not a folder: choose another name with -o`);
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found) return;
  if (found.isDirectory()) throw new Failure(`${path} is a folder: choose another name with -o`);
  if (existsSync(path) && realpathSync(path) === realpathSync(pathOf(source)))
    throw new Failure(`${path} is the input file: choose another name with -o`);
  if (!mayReplace) throw new Failure(`${path} exists: give --force to replace it`);
}
