export { colaCodec } from './codecs/cola/index.js';
export type { ColaOptions } from './codecs/cola/options.js';
export { defineCodec, type CodecDefinition } from './codecs/define.js';
export { mimiCodec } from './codecs/mimi/index.js';
export { guraCodec } from './codecs/gura/index.js';
export type { GuraOptions } from './codecs/gura/options.js';
export { prefsCodec } from './codecs/prefs/index.js';
export { iniCodec } from './codecs/ini/index.js';
export type { IniOptions, IniRestriction, IniStyle } from './codecs/ini/options.js';
export { jsonCodec } from './codecs/json/index.js';
export type { CodecName } from './codecs/registry.js';
export { runeCodec } from './codecs/rune/index.js';
export type { RuneOptions } from './codecs/rune/options.js';
export { tomlCodec } from './codecs/toml/index.js';
export type { Codec } from './document/codec.js';
export type { Document } from './document/document.js';
export type { CommentPosition } from './document/comments/arguments.js';
export { PrefsError, type ErrorCode } from './model/errors.js';
export { ParseError, type Location } from './model/parse-error.js';
export type { Limits } from './model/limits.js';
export type { Path, Segment } from './model/path.js';
export type { Problem, ProblemCode } from './model/problem.js';
export type {
  Assignments,
  Comments,
  InputAt,
  Key,
  KeyIn,
  PositionAt,
  ValueAt,
} from './model/typed/paths.js';
export type { Lookup } from './model/typed/lookup.js';
export type { Content, Input, Values } from './model/typed/values.js';
export type { Scalar, Table, Value } from './model/value.js';
export type { ContextOptions } from './prefs/context.js';
export { parse, parseDocument, stringify } from './prefs/texts.js';
export type { Change } from './prefs/events/listeners.js';
export { Prefs, type Migrations, type PrefsOptions } from './prefs/prefs.js';
export type { Field } from './model/field.js';
export type { Settings, StandardSchema } from './prefs/config.js';
export type { Inspection } from './model/inspection.js';
export type { Layer } from './prefs/layers/options.js';
export { systemDirectory } from './storage/location.js';
