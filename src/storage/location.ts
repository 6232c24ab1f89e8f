import type * as Os from 'node:os';
import { isAbsolute, join, resolve, win32 } from 'node:path';
import type * as EnvPaths from 'env-paths';
import { PrefsError } from '../model/errors.js';
import { ioFailure, permissionHint } from './failures.js';

// These hold on every system, so that a name that works for an app's author works for its users.
const APP_NAME_FAULTS: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, 'is empty'],
  [/[/\\]/, 'has a slash'],
  [
    /[<>:"|?*\0-\x1f\x7f-\x9f]/,
    'has a character that Windows forbids (<>:"|?* or a control character)',
  ],
  [/[.\s]$/, 'ends in a dot or a space, which Windows drops'],
  [/^(con|prn|aux|nul|(com|lpt)[0-9\xb9\xb2\xb3]) *(\.|$)/i, 'names a device on Windows'],
];

/**
 * The absolute form of `path`. A relative one starts at the app's config directory if there is an
 * `appName`, else at the working directory.
 */
export function resolvePath(path: string, appName: string | undefined): string {
  checkPath(path);
  if (appName !== undefined) checkAppName(appName);
  if (withSlashes(path).startsWith('~/')) return join(homedir(), path.slice(2));
  if (appName === undefined || isAbsolute(path)) return resolve(path);
  return resolve(configDirectory(appName), path);
}

/** The folder in which an administrator keeps an application's files for all users. */
export function systemDirectory(appName: string): string {
  if (typeof appName !== 'string')
    throw invalid('appName', appName, 'is not a valid name: use one like "my-editor"');
  checkAppName(appName);
  if (process.platform === 'darwin') return `/Library/Application Support/${appName}`;
  if (process.platform !== 'win32') return `/etc/${appName}`;
  return win32.join(folderIn('PROGRAMDATA', win32) ?? 'C:\\ProgramData', appName);
}

function configDirectory(appName: string): string {
  const config = fromEnvPaths(appName);
  // A relative XDG_CONFIG_HOME or APPDATA, or an empty HOME, would move with the working directory.
  if (config !== undefined && isAbsolute(config)) return config;
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Preferences', appName);
  if (process.platform === 'win32') {
    return join(folderIn('APPDATA') ?? join(homedir(), 'AppData', 'Roaming'), appName, 'Config');
  }
  return join(folderIn('XDG_CONFIG_HOME') ?? join(homedir(), '.config'), appName);
}

function folderIn(variable: string, paths = { isAbsolute }): string | undefined {
  try {
    const folder = process.env[variable] ?? '';
    return paths.isAbsolute(folder) ? folder : undefined;
  } catch (error) {
    throw ioFailure(variable, 'read this variable', error);
  }
}

/** env-paths asks for the home folder when it is loaded, and fails where there is none. */
function fromEnvPaths(appName: string): string | undefined {
  try {
    const { default: envPaths } = require('env-paths') as typeof EnvPaths;
    return envPaths(appName, { suffix: '' }).config;
  } catch {
    return undefined;
  }
}

/** node:os, which env-paths imports too, is loaded only for a path that needs it. */
function homedir(): string {
  const os = require('node:os') as typeof Os;
  let cause: unknown;
  // With an empty HOME, only the user's account knows the folder.
  for (const find of [() => os.homedir(), () => os.userInfo().homedir]) {
    try {
      const home = find();
      if (isAbsolute(home)) return home;
    } catch (error) {
      cause = error;
    }
  }
  const hint = permissionHint(cause) ?? 'set HOME, or use an absolute path';
  throw new PrefsError('IO', `cannot find the user's home folder: ${hint}`, { cause });
}

function checkPath(path: string): void {
  const fault = pathFault(withSlashes(path));
  if (fault !== undefined) throw invalid('path', path, `${fault}: name a file, like "prefs.toml"`);
}

function pathFault(path: string): string | undefined {
  if (path.trim() === '') return 'is empty';
  if (path.includes('\0')) return 'has a NUL character';
  if (path === '~' || /(^|\/)\.{0,2}$/.test(path)) return 'names a folder';
  return undefined;
}

function checkAppName(appName: string): void {
  const fault = APP_NAME_FAULTS.find(([pattern]) => pattern.test(appName))?.[1];
  if (fault === undefined) return;
  throw invalid('appName', appName, `${fault}: use a plain folder name, like "my-editor"`);
}

function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}

function invalid(option: string, value: string, fault: string): PrefsError {
  return new PrefsError('INVALID_OPTION', `option "${option}": ${JSON.stringify(value)} ${fault}`);
}
