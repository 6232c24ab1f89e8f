import type { Printer } from '../../document/codec.js';
import { isTable, mapTable, type Table } from '../../model/value.js';
import type { Dialect } from './dialect.js';
import { MemberPrinter } from './members.js';
import { readBack, replaceKey, replaceValue } from './replacing.js';

/** Makes a web server that runs the file stop before it shows a setting. */
const PHP_GUARD = ';<?php exit(); ?>\n';

export function iniPrinter(dialect: Dialect): Printer {
  const { style, usualStyle, padsEntries } = dialect;
  return {
    blank: ({ path }) => (path?.toLowerCase().endsWith('.php') ? PHP_GUARD : ''),
    layout: {
      indent: padsEntries ? '' : style.indent,
      usualIndent: usualStyle.indent,
      blankLines: style.blankLines,
    },
    omit: style.pruneEmpty ? pruned : undefined,
    key: (path, slot) => replaceKey(path, slot, dialect),
    value: (value, slot) => replaceValue(value, slot, dialect),
    members: (members, site) => new MemberPrinter(site, dialect).print(members),
    numbered: (elements, site) => new MemberPrinter(site, dialect).numbered(elements),
    readBack: (spelled, slot) => readBack(spelled, slot, dialect),
  };
}

function pruned(table: Table): Table {
  return mapTable(table, (value) => {
    if (!isTable(value)) return value === '' ? undefined : value;
    const rest = pruned(value);
    return Object.keys(rest).length > 0 ? rest : undefined;
  });
}
