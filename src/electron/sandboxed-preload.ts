// A ready-made preload script for apps without a bundler. A sandboxed script cannot load packages.
import { exposePrefs, type ExposeOptions } from './preload.js';

declare const require: (name: 'electron') => ExposeOptions;

const { contextBridge, ipcRenderer } = require('electron');
exposePrefs({ contextBridge, ipcRenderer });
