// The types, the defaults, the comments in the file and the settings page all come from this.
import { z } from 'zod';

/**
 * @param {string} title
 * @param {string} fallback
 */
const color = (title, fallback) =>
  z
    .string()
    .regex(/^#[\da-fA-F]{6}$/, 'expected a color such as #4f6bed')
    .default(fallback)
    .meta({ title, format: 'color' });

export const settings = z.object({
  lang: z.enum(['en', 'es', 'de']).default('en').meta({ title: 'Language' }),
  darkMode: z.boolean().default(false).meta({ title: 'Dark mode' }),
  greeting: z
    .string()
    .max(40)
    .default('')
    .meta({ title: 'Greeting', description: 'Your own heading for the preview.' }),
  colors: z.object({
    accent: color('Accent color', '#4f6bed'),
    highlight: color('Highlight color', '#ffd666'),
  }),
  font: z.object({
    size: z
      .int()
      .min(12)
      .max(28)
      .default(16)
      .meta({ title: 'Font size', description: 'In pixels.' }),
    spacing: z.number().min(1).max(3).default(1.5).meta({ title: 'Line spacing' }),
    family: z
      .string()
      .default('system-ui')
      .meta({ title: 'Font family', description: 'Any font that is installed.' }),
  }),
  checklist: z.object({
    items: z
      .array(z.string())
      .default([])
      .meta({ title: 'Items', description: 'A list in JSON, such as ["Milk", "Tea"].' }),
    due: z.date().optional().meta({ title: 'Due date' }),
  }),
  // The preview does not use these. They are here to show the remaining controls.
  advanced: z.object({
    shortcuts: z
      .record(z.string(), z.string())
      .default({})
      .meta({ title: 'Shortcuts', description: 'A table in JSON, such as {"save": "Ctrl+S"}.' }),
    certificate: z.instanceof(Uint8Array).optional().meta({ title: 'Certificate' }),
    extra: z.unknown().optional().meta({ title: 'Plug-in data', description: 'Any JSON.' }),
  }),
  window: z
    .object({ width: z.int().min(360).default(620), height: z.int().min(360).default(780) })
    .describe('The size of each window when the app starts.'),
});

/** @typedef {Omit<z.output<typeof settings>, 'window'>} Settings What the pages get to see. */
