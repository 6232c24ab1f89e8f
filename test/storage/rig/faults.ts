import fs from 'node:fs';

type Call = Extract<keyof typeof fs, `${string}Sync`>;

/** Makes the next `times` calls that `applies` to fail with `code`, as another system would. */
export function failing(
  call: Call,
  code: string,
  times: number,
  applies: (...parameters: unknown[]) => boolean = () => true,
): void {
  const real = fs[call] as (...parameters: unknown[]) => never;
  jest.spyOn(fs, call).mockImplementation((...parameters: unknown[]) => {
    if (applies(...parameters) && times-- > 0) throw Object.assign(new Error(code), { code });
    return real(...parameters);
  });
}
