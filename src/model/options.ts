// Checking an object of options against a table of rules.
import { describe, isPlainObject } from './describe.js';
import { PrefsError } from './errors.js';

export interface Rule {
  /** What the option must be, for the message. */
  readonly expected: string;
  allows(value: unknown): boolean;
}

export type Rules = Readonly<Record<string, Rule>>;

export function rule(expected: string, allows: (value: unknown) => boolean): Rule {
  return { expected, allows };
}

export const BOOLEAN = rule('true or false', (value) => typeof value === 'boolean');
export const TEXT = rule(
  'a string that is not empty',
  (value) => typeof value === 'string' && value !== '',
);
export const FUNCTION = rule('a function', (value) => typeof value === 'function');
export const TABLE = rule('a plain object', isPlainObject);
export const COUNT = rule(
  'a whole number above 0',
  (value) => Number.isSafeInteger(value) && Number(value) > 0,
);

export function oneOf(...choices: readonly string[]): Rule {
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  return rule(expected, (value) => choices.some((choice) => choice === value));
}

export function withMethods(expected: string, ...names: readonly string[]): Rule {
  return rule(expected, (value) =>
    names.every((name) => typeof Reflect.get(Object(value) as object, name) === 'function'),
  );
}

export function either(...rules: readonly Rule[]): Rule {
  const expected = rules.map((each) => each.expected).join(', or ');
  return rule(expected, (value) => rules.some((each) => each.allows(value)));
}

export function listOf(item: Rule): Rule {
  return rule(
    `an array, each ${item.expected}`,
    (value) => Array.isArray(value) && value.every((each) => item.allows(each)),
  );
}

export function invalidOption(name: string, reason: string, cause?: unknown): PrefsError {
  return new PrefsError(
    'INVALID_OPTION',
    `invalid option ${name}: ${reason}`,
    cause === undefined ? undefined : { cause },
  );
}

/** Throws `INVALID_OPTION` for the first option that is unknown, wrong or missing. */
export function checkOptions(
  owner: string,
  options: unknown,
  rules: Rules,
  required: readonly string[] = [],
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new PrefsError(
      'INVALID_OPTION',
      `${owner} takes an object of options, not ${describe(options)}`,
    );
  }
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(rules, name));
  if (unknown !== undefined) {
    const names = Object.keys(rules);
    const likely = names.find((name) => resemble(name, unknown));
    const hint = likely ? `did you mean ${likely}?` : `it has ${names.join(', ') || 'none'}`;
    throw invalidOption(unknown, `${owner} has no such option; ${hint}`);
  }
  for (const [name, check] of Object.entries(rules)) {
    const value: unknown = Reflect.get(options, name);
    if (value === undefined ? required.includes(name) : !check.allows(value)) {
      throw invalidOption(name, `expected ${check.expected}, but got ${describe(value)}`);
    }
  }
}

/** Whether two names differ only in case, or in a letter or two at one place. */
function resemble(first: string, second: string): boolean {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const shortest = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shortest && a[head] === b[head]) head++;
  while (head + tail < shortest && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return head + tail > 2 && Math.max(a.length, b.length) - head - tail <= 2;
}
