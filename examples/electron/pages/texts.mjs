import { prefs } from './prefs.mjs';

const en = {
  settings: 'Settings',
  intro: 'Changes apply at once, in every window.',
  general: 'General',
  appearance: 'Appearance',
  language: 'Language',
  darkMode: 'Dark mode',
  accent: 'Accent colour',
  highlight: 'Highlight colour',
  fontSize: 'Font size',
  reset: 'Reset',
  openFile: 'Open settings file',
  fileHint: 'Your comments in the file are kept.',
  line: 'Line',
  typo: 'The settings file has a typo. The last good values apply until it is mended.',
  preview: 'Preview',
  greeting: 'Good to see you',
  sample: 'This window follows your settings. Move the slider, or edit the file and save it:',
  marked: 'the change shows here at once.',
};

/** @type {typeof en} */
const es = {
  settings: 'Ajustes',
  intro: 'Los cambios se aplican al instante, en todas las ventanas.',
  general: 'General',
  appearance: 'Apariencia',
  language: 'Idioma',
  darkMode: 'Modo oscuro',
  accent: 'Color de acento',
  highlight: 'Color de resaltado',
  fontSize: 'Tamaño de letra',
  reset: 'Restablecer',
  openFile: 'Abrir archivo de ajustes',
  fileHint: 'Tus comentarios en el archivo se conservan.',
  line: 'Línea',
  typo: 'El archivo de ajustes tiene una errata. Se usan los últimos valores válidos hasta que se corrija.',
  preview: 'Vista previa',
  greeting: 'Qué gusto verte',
  sample: 'Esta ventana sigue tus ajustes. Mueve el control, o edita el archivo y guárdalo:',
  marked: 'el cambio se ve aquí al instante.',
};

/** @type {typeof en} */
const de = {
  settings: 'Einstellungen',
  intro: 'Änderungen gelten sofort, in jedem Fenster.',
  general: 'Allgemein',
  appearance: 'Darstellung',
  language: 'Sprache',
  darkMode: 'Dunkelmodus',
  accent: 'Akzentfarbe',
  highlight: 'Markierungsfarbe',
  fontSize: 'Schriftgröße',
  reset: 'Zurücksetzen',
  openFile: 'Einstellungsdatei öffnen',
  fileHint: 'Deine Kommentare in der Datei bleiben erhalten.',
  line: 'Zeile',
  typo: 'Die Einstellungsdatei enthält einen Tippfehler. Bis er behoben ist, gelten die letzten gültigen Werte.',
  preview: 'Vorschau',
  greeting: 'Schön, dich zu sehen',
  sample: 'Dieses Fenster folgt deinen Einstellungen. Bewege den Regler oder bearbeite die Datei:',
  marked: 'Die Änderung erscheint sofort hier.',
};

const languages = new Map(Object.entries({ en, es, de }));

/** The file may name a language that the app does not have. */
export const language = () => (languages.has(prefs.get('lang')) ? prefs.get('lang') : 'en');

export const texts = () => languages.get(language()) ?? en;
