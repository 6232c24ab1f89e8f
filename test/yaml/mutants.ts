// Hand-kept files, and those files with one typo each.

export const SAMPLES = [
  `lang: en
servers:
  staging:
    host: staging.example
    tags: [eu, "blue"]
  prod:
    host: prod.example
    limits: {cpu: 2, memory: '4G'}
    paths:
      - /srv/app
      - /srv/data
  spare:
hooks:
  before: |
    backup --all
    cleanup
  retries: 3 # at most
note: a long remark that goes
  on in the next line
tasks:
  - name: a
  - name: b
    run: x
    env:
      CI: true
colors: {
  text: black,
  back: white
}
`,
  `spec:
  containers:
  - name: app
    ports:
    - port: 80
      protocol: TCP
    - port: 443
    args:
    - --verbose
  - name: side
    command: ["sh", "-c"]
  replicas: 2
data:
  app.conf: |
    level: debug
    outputs:
      - file
users:
- ann
- bob
`,
  `editor:
    font:
        family: Fira Code
        size: 14
    rulers: [
        80,
        120
    ]
keys:
    -   key: ctrl+s
        command: 'save'
    -   key: ctrl+q
banner: >-
    Hello
    friend
`,
];

const TYPOS: [RegExp, string][] = [
  [/^/, ' '],
  [/^/, '  '],
  [/^ /, ''],
  [/^ {2}/, ''],
  [/^ */, '\t'],
  [/:(?= |$)/, ''],
  [/^( *)- /, '$1'],
  [/^( *)- /, '$1 '],
  [/^( *)- /, '$1  '],
  [/["']/, ''],
  [/(.*)["']/, '$1'],
  [/[[{]/, ''],
  [/[\]}]/, ''],
];

/** Some of them are still valid YAML. */
export function mutantsOf(text: string): string[] {
  const lines = text.split('\n');
  const mutants = lines.flatMap((line, index) =>
    TYPOS.map(([right, wrong]) => lines.with(index, line.replace(right, wrong)).join('\n')),
  );
  return [...new Set(mutants)].filter((mutant) => mutant !== text);
}
