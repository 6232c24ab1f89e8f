export const defaults = {
  lang: 'en',
  darkMode: false,
  greeting: '',
  colors: { accent: '#4f6bed', highlight: '#ffd666' },
  font: { size: 16, family: 'system-ui' },
  window: { width: 560, height: 640 },
};

export const comments = {
  lang: 'en, es or de',
  greeting: 'Your own heading for the preview',
  'font/size': 'In pixels, from 12 to 28',
  'font/family': 'Any font that is installed',
  window: 'The size of each window when the app starts',
};

/** @typedef {Omit<typeof defaults, 'window'>} Settings What the pages get to see. */
