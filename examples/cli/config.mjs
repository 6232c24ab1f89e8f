// Telling the user where values come from.

/** A line for each setting: its key, its value and its origin. */
export function listSettings(prefs) {
  const rows = prefs.fields().map(({ path }) => {
    const inspection = prefs.inspect(path);
    return [path.join('/'), JSON.stringify(inspection.value) ?? '', originOf(inspection)];
  });
  const pad = (row, column) => row[column].padEnd(Math.max(...rows.map((r) => r[column].length)));
  return rows.map((row) => `${pad(row, 0)}  ${pad(row, 1)}  ${row[2]}`);
}

/** A warning for each flag that a lock overrules. The library has no problem for that. */
export function ignoredFlags(prefs, flags) {
  return Object.entries(flags).flatMap(([key, given]) => {
    const inspection = prefs.inspect(key);
    if (!inspection.locked || JSON.stringify(given) === JSON.stringify(inspection.value)) return [];
    return `the flag for "${key}" has no effect: the value comes from ${originOf(inspection)}`;
  });
}

function originOf({ source = 'unset', locked, layers }) {
  const { file, line } = layers.find(({ name }) => name === source) ?? {};
  return source + (file ? ` (${file}:${line})` : '') + (locked ? ', locked' : '');
}
