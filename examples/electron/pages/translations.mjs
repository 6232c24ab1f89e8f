/** By the English text. */
export const TRANSLATIONS = new Map([
  ['Settings', { es: 'Ajustes', de: 'Einstellungen' }],
  [
    'Changes apply at once, in every window.',
    {
      es: 'Los cambios se aplican al instante, en todas las ventanas.',
      de: 'Änderungen gelten sofort, in jedem Fenster.',
    },
  ],
  ['Search settings', { es: 'Buscar ajustes', de: 'Einstellung suchen' }],
  ['No setting matches.', { es: 'Ningún ajuste coincide.', de: 'Keine Einstellung passt.' }],
  ['Changed', { es: 'Modificado', de: 'Geändert' }],
  ['Reset', { es: 'Restablecer', de: 'Zurücksetzen' }],
  [
    'Locked by your administrator',
    { es: 'Bloqueado por tu administrador', de: 'Von deinem Administrator gesperrt' },
  ],
  [
    'Partly locked by your administrator',
    {
      es: 'Bloqueado en parte por tu administrador',
      de: 'Teilweise von deinem Administrator gesperrt',
    },
  ],
  [
    'Default set by your administrator',
    {
      es: 'Valor predeterminado por tu administrador',
      de: 'Von deinem Administrator voreingestellt',
    },
  ],
  ['Open settings file', { es: 'Abrir archivo de ajustes', de: 'Einstellungsdatei öffnen' }],
  [
    'Your comments in the file are kept.',
    {
      es: 'Tus comentarios en el archivo se conservan.',
      de: 'Deine Kommentare in der Datei bleiben erhalten.',
    },
  ],
  ['Line', { es: 'Línea', de: 'Zeile' }],
  [
    'A settings file has a typo. The last good values apply until it is fixed.',
    {
      es: 'Un archivo de ajustes tiene una errata. Se usan los últimos valores válidos hasta que se corrija.',
      de: 'Eine Einstellungsdatei enthält einen Tippfehler. Bis er behoben ist, gelten die letzten gültigen Werte.',
    },
  ],
  [
    'Text in the settings file was replaced. A copy is kept beside the file.',
    {
      es: 'Se reemplazó texto del archivo de ajustes. Hay una copia junto al archivo.',
      de: 'In der Einstellungsdatei wurde Text ersetzt. Eine Kopie liegt neben der Datei.',
    },
  ],
  ['Preview', { es: 'Vista previa', de: 'Vorschau' }],
  ['Good to see you', { es: 'Qué gusto verte', de: 'Schön, dich zu sehen' }],
  [
    'Move the slider, or edit the file and save it:',
    {
      es: 'Mueve el control, o edita el archivo y guárdalo:',
      de: 'Bewege den Regler oder bearbeite die Datei:',
    },
  ],
  [
    'the change shows here at once.',
    { es: 'el cambio se ve aquí al instante.', de: 'Die Änderung erscheint sofort hier.' },
  ],
  ['General', { es: 'General', de: 'Allgemein' }],
  ['Language', { es: 'Idioma', de: 'Sprache' }],
  ['Dark mode', { es: 'Modo oscuro', de: 'Dunkelmodus' }],
  ['Greeting', { es: 'Saludo', de: 'Begrüßung' }],
  [
    'Your own heading for the preview.',
    {
      es: 'Tu propio título para la vista previa.',
      de: 'Deine eigene Überschrift für die Vorschau.',
    },
  ],
  ['Colors', { es: 'Colores', de: 'Farben' }],
  ['Accent color', { es: 'Color de acento', de: 'Akzentfarbe' }],
  ['Highlight color', { es: 'Color de resaltado', de: 'Markierungsfarbe' }],
  ['Font', { es: 'Letra', de: 'Schrift' }],
  ['Font size', { es: 'Tamaño de letra', de: 'Schriftgröße' }],
  ['In pixels.', { es: 'En píxeles.', de: 'In Pixeln.' }],
  ['Line spacing', { es: 'Interlineado', de: 'Zeilenabstand' }],
  ['Font family', { es: 'Tipo de letra', de: 'Schriftart' }],
  [
    'Any font that is installed.',
    { es: 'Cualquier fuente instalada.', de: 'Jede installierte Schrift.' },
  ],
  ['Checklist', { es: 'Lista de tareas', de: 'Checkliste' }],
  ['Items', { es: 'Tareas', de: 'Einträge' }],
  [
    'A list in JSON, such as ["Milk", "Tea"].',
    {
      es: 'Una lista en JSON, como ["Leche", "Té"].',
      de: 'Eine Liste in JSON, etwa ["Milch", "Tee"].',
    },
  ],
  ['Due date', { es: 'Fecha límite', de: 'Fällig am' }],
  ['Advanced', { es: 'Avanzado', de: 'Erweitert' }],
  ['Shortcuts', { es: 'Atajos', de: 'Tastenkürzel' }],
  [
    'A table in JSON, such as {"save": "Ctrl+S"}.',
    {
      es: 'Una tabla en JSON, como {"save": "Ctrl+S"}.',
      de: 'Eine Tabelle in JSON, etwa {"save": "Ctrl+S"}.',
    },
  ],
  ['Certificate', { es: 'Certificado', de: 'Zertifikat' }],
  ['Plug-in data', { es: 'Datos de complementos', de: 'Plug-in-Daten' }],
  ['Any JSON.', { es: 'Cualquier JSON.', de: 'Beliebiges JSON.' }],
  [
    'Edit this value in the settings file.',
    {
      es: 'Edita este valor en el archivo de ajustes.',
      de: 'Bearbeite diesen Wert in der Einstellungsdatei.',
    },
  ],
]);
