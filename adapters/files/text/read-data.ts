import Ajv, { type DefinedError, type ValidateFunction } from 'ajv';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../../models/vocabulary/errors';
import { PACKAGE_ROOT } from '../package-root';
import { parseYaml } from './parse-yaml';
import { plainData } from './plain-data';
import { readText } from './read-text';
import { schemaError } from './schema-errors';
import { Shape, type Schema } from './schema-shape';
import { SourceFile, type DataPath } from './source-file';

export interface DataFile<T> {
  readonly path: string;
  readonly data: T;
  /** An error that names the file, the line and the key of this value. */
  errorAt(at: DataPath, message: string): Error;
}

const compiled = new Map<object | string, ValidateFunction>();

/** The JSON Schema of this name in schemas/. */
export function shippedSchema(name: string): object {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, 'schemas', name), 'utf8')) as object;
}

function validatorOf(schema: object | string): ValidateFunction {
  const validate =
    compiled.get(schema) ??
    new Ajv({ allErrors: true, verbose: true, strict: false, strictNumbers: true, validateSchema: false }).compile(
      typeof schema === 'string' ? shippedSchema(schema) : schema,
    );
  compiled.set(schema, validate);
  return validate;
}

/** A newer file may have any other keys, so its version is looked at before they are. */
function refuseNewer(data: unknown, schema: Schema, source: SourceFile): void {
  const known = schema.properties?.version?.maximum;
  const version = (data as { version?: unknown } | null)?.version;
  if (known === undefined || typeof version !== 'number' || version <= known) return;
  throw source.errorAt(
    ['version'],
    `the file has version ${version}, and this hsby reads up to version ${known}. Install a newer hsby-conformance.`,
  );
}

/** Reads YAML or JSON and checks it against a JSON Schema, given as an object or as the name of a file in schemas/. */
export function readData<T>(path: string, schema: object | string): DataFile<T> {
  const source = new SourceFile(path, readText(path));
  const document = parseYaml(source);
  const validate = validatorOf(schema);
  const shape = new Shape(validate.schema as Schema);
  const data = plainData(document, source, shape);
  refuseNewer(data, validate.schema as Schema, source);
  if (!validate(data)) throw schemaError(validate.errors as DefinedError[], data, source, shape);
  return { path, data: data as T, errorAt: (at, message) => source.errorAt(at, message) };
}

/** Gives an error of `read` the file and the line of the value that it reads. */
export function located<T>(file: DataFile<unknown>, at: DataPath, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw file.errorAt(at, messageOf(error));
  }
}
