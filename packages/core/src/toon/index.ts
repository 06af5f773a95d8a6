export { DEFAULT_DELIMITER, DELIMITERS } from './constants.ts'
export { decode, decodeFromLines, decodeStream, decodeStreamSync } from './decoder/decode.ts'
export { encode, encodeLines } from './encoder/encode.ts'
export { ToonDecodeError, ToonEncodeError } from './errors.ts'
export { rawString, type RawString } from './raw-string.ts'
export type {
  BigIntDecodeOptions,
  BigIntJsonStreamEvent,
  BigIntJsonValue,
  DecodeOptions,
  DecodeStreamOptions,
  Delimiter,
  DelimiterKey,
  EncodeOptions,
  EncodeReplacer,
  JsonArray,
  JsonObject,
  JsonPrimitive,
  JsonStreamEvent,
  JsonValue,
  ResolvedDecodeOptions,
  ResolvedEncodeOptions,
} from './types.ts'
export { escapeString } from './write-primitive.ts'
