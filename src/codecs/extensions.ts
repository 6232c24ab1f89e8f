/** The extensions of each built-in format. They stand apart, so that choosing one loads no other. */
export const EXTENSIONS = {
  toml: ['.toml'],
  ini: ['.ini', '.cfg', '.conf', '.cnf', '.desktop', '.ini.php'],
  prefs: ['.prefs'],
  cola: ['.cola', '.md', '.markdown'],
  gura: ['.ura'],
  rune: ['.rune'],
  mimi: ['.mi'],
  json: ['.json', '.jsonc'],
  jsonc: ['.jsonc'],
} as const;
