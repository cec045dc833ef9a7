import type { DefinedError } from 'ajv';
import { quoted, suggestion } from './nearest';
import type { Shape } from './schema-shape';
import type { DataPath, SourceFile } from './source-file';

const MAX_SHOWN = 8;

const TYPES: Readonly<Record<string, string>> = {
  object: 'a block of keys',
  array: 'a list',
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  null: 'empty',
};

const BOUNDS = { '<=': 'at most', '>=': 'at least', '<': 'less than', '>': 'more than' };

function shown(value: unknown): string {
  if (value === null) return 'empty';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a block of keys';
  return typeof value === 'string' ? quoted(value) : String(value);
}

function pathOf({ instancePath }: DefinedError, data: unknown): DataPath {
  let node = data;
  return instancePath
    .split('/')
    .slice(1)
    .map((part) => {
      const key = Array.isArray(node) ? Number(part) : part.replaceAll('~1', '/').replaceAll('~0', '~');
      node = (node as Record<string | number, unknown>)[key];
      return key;
    });
}

function explain(error: DefinedError, shape: Shape): string {
  const found = shown(error.data);
  switch (error.keyword) {
    case 'additionalProperties': {
      const key = error.params.additionalProperty;
      const glued = shape.keys.some((known) => key.startsWith(`${known}:`));
      return `there is no such key. ${glued ? 'Put a space after the colon.' : suggestion(key, shape.keys)}`;
    }
    case 'required':
      return `"${error.params.missingProperty}" is missing. Add it. ${shape.child(error.params.missingProperty).help}`;
    case 'enum':
      return `it cannot be ${found}. ${suggestion(String(error.data), error.params.allowedValues.map(String))}`;
    case 'const':
      return `it must be ${shown(error.params.allowedValue)}, not ${found}.`;
    case 'type': {
      const wanted = [error.params.type].flat().filter((type) => type !== 'null');
      return `it must be ${wanted.map((type) => TYPES[type]).join(' or ')}, not ${found}. ${shape.help}`;
    }
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return `it must be ${BOUNDS[error.params.comparison]} ${error.params.limit}, not ${found}. ${shape.help}`;
    case 'pattern':
      return `it cannot be ${found}. ${shape.help}`;
    case 'minLength':
    case 'minItems':
    case 'minProperties':
      if (error.params.limit === 1) return `it must not be empty. ${shape.help}`;
  }
  return `it ${error.message?.replace('NOT', 'not')}. ${shape.help}`;
}

/** One error with a line for each place that is wrong, in the order of the file. */
export function schemaError(errors: readonly DefinedError[], data: unknown, source: SourceFile, root: Shape): Error {
  const detailed = errors.filter(({ keyword }) => !['anyOf', 'oneOf', 'if'].includes(keyword));
  const strayKeysIn = new Set(detailed.filter((e) => e.keyword === 'additionalProperties').map((e) => e.instancePath));
  const lines = new Map<string, { offset: number; text: string }>();
  for (const error of (detailed.length > 0 ? detailed : errors).slice(0, 100)) {
    // A misspelt key is one mistake, though it also leaves the right key missing.
    if (error.keyword === 'required' && strayKeysIn.has(error.instancePath)) continue;
    const path = pathOf(error, data);
    const shape = path.reduce((outer, key) => outer.child(key), root);
    const at = error.keyword === 'additionalProperties' ? [...path, error.params.additionalProperty] : path;
    const place = JSON.stringify([at, error.keyword === 'required' && error.params.missingProperty]);
    if (lines.has(place) && error.keyword === 'type') continue;
    lines.set(place, { offset: source.offsetOf(at), text: source.errorAt(at, explain(error, shape).trim()).message });
  }
  const texts = [...lines.values()].sort((a, b) => a.offset - b.offset).map(({ text }) => text);
  return new Error([...texts.slice(0, MAX_SHOWN), ...(texts.length > MAX_SHOWN ? ['More follow.'] : [])].join('\n'));
}
