// The library as the example's main.mjs gets it, with a temporary folder for the system's.
import { host } from './electron.mjs';

export * from 'prefsmith';
export const systemDirectory = () => host.system;
