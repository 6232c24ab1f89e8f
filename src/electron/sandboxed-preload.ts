// A whole preload script, for an app without a bundler: in a sandbox, require() knows no packages.
import { exposePrefs, type ExposeOptions } from './preload.js';

declare const require: (name: 'electron') => ExposeOptions;

const { contextBridge, ipcRenderer } = require('electron');
exposePrefs({ contextBridge, ipcRenderer });
