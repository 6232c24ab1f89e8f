import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { Prefs, type Field, type Path, type Problem } from '../../../src/index.js';
import { typeOf } from './exactly.js';

const zod = new Prefs({
  memory: true,
  settings: z.object({
    lang: z.enum(['en', 'es']).default('en'),
    proxy: z.string().optional(),
    seen: z.date().optional(),
    font: z.object({ size: z.int().default(14) }),
    servers: z.array(z.object({ host: z.string(), port: z.int().default(22) })).default([]),
  }),
  comments: { 'font/size': 'In points.' },
});

const valibot = new Prefs({
  memory: true,
  settings: toStandardJsonSchema(
    v.object({
      lang: v.optional(v.picklist(['en', 'es']), 'en'),
      proxy: v.optional(v.string()),
      seen: v.optional(v.date()),
      font: v.object({ size: v.optional(v.number(), 14) }),
      servers: v.optional(
        v.array(v.object({ host: v.string(), port: v.optional(v.number(), 22) })),
        [],
      ),
    }),
  ),
});

const ark = new Prefs({
  memory: true,
  settings: type({
    lang: "'en' | 'es' = 'en'",
    'proxy?': 'string',
    'seen?': 'Date',
    font: { size: 'number = 14' },
    servers: type({ host: 'string', port: 'number = 22' })
      .array()
      .default(() => []),
  }),
});

zod.set('font/size', 9);
typeOf(zod.get('lang')).is<'en' | 'es'>();
typeOf(valibot.get('lang')).is<'en' | 'es'>();
typeOf(ark.get('lang')).is<'en' | 'es'>();
typeOf(zod.get('proxy')).is<string | undefined>();
typeOf(valibot.get('proxy')).is<string | undefined>();
typeOf(ark.get('proxy')).is<string | undefined>();
typeOf(zod.get('seen')).is<Date | undefined>();
typeOf(valibot.get('seen')).is<Date | undefined>();
typeOf(ark.get('seen')).is<Date | undefined>();
typeOf(zod.get('font/size')).is<number>();
typeOf(valibot.get('font/size')).is<number>();
typeOf(ark.get('font/size')).is<number>();
typeOf(zod.get('servers').map(({ port }) => port)).is<number[]>();
typeOf(valibot.get('servers').map(({ port }) => port)).is<number[]>();
typeOf(ark.get('servers').map(({ port }) => port)).is<number[]>();
typeOf(zod.fields()).is<readonly Field[]>();
typeOf(zod.problems).is<readonly Problem[]>();
typeOf(zod.fields().map(({ path }) => path)).is<Path[]>();
// @ts-expect-error not one of the choices
zod.set('lang', 'de');
// @ts-expect-error not one of the choices
valibot.set('lang', 'de');
// @ts-expect-error not one of the choices
ark.set('lang', 'de');
// @ts-expect-error a misspelt path
zod.get('font/szie');
// @ts-expect-error this schema gives no JSON Schema
new Prefs({ memory: true, settings: v.object({}) });
