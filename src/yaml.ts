export { yamlCodec } from './yaml/codec.js';
