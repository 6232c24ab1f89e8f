import type { Codec } from '../../document/codec.js';
import { commentSyntax } from './comments.js';
import { dialectOf, hasJson } from './dialect.js';
import { asInDefaults } from './names.js';
import { checkIniOptions, type IniOptions } from './options.js';
import { IniParser } from './parser.js';
import { iniPrinter } from './printer.js';

/**
 * Creates an INI codec. Without options, it reads the files that Windows, Qt, KDE, git, PHP, MySQL,
 * systemd and Python write.
 */
export function iniCodec(options: IniOptions = {}): Codec {
  checkIniOptions(options);
  const dialect = dialectOf(options);
  return {
    name: 'ini',
    extensions: ['.ini', '.cfg', '.conf', '.cnf', '.desktop', '.ini.php'],
    lacks: hasJson(dialect) ? ['date', 'bytes'] : ['null', 'date', 'bytes'],
    untyped: true,
    comments: commentSyntax(dialect),
    printer: iniPrinter(dialect),
    fold: dialect.lowerCase
      ? (name, defaults) => asInDefaults([name.toLowerCase()], defaults).join()
      : undefined,
    read(tree) {
      new IniParser(tree, dialect).parse();
    },
  };
}
