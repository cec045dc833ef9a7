/** The parts of JSON Schema that say how a value is to be read, and how to explain it. */
export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly maximum?: number;
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly then?: Schema;
  readonly else?: Schema;
}

/** Everything that a schema may ask of one value, over all its branches. */
export class Shape {
  readonly #branches: readonly Schema[];
  readonly keys: readonly string[];
  readonly choices: readonly string[];

  constructor(
    private readonly root: Schema,
    schemas: readonly (Schema | boolean | undefined)[] = [root],
  ) {
    this.#branches = schemas.flatMap((schema) => this.#unfold(schema));
    this.keys = [...new Set(this.#branches.flatMap(({ properties = {} }) => Object.keys(properties)))];
    this.choices = this.#branches
      .flatMap((branch) => branch.enum ?? [branch.const])
      .filter((choice) => typeof choice === 'string');
  }

  #unfold(schema: Schema | boolean | undefined): Schema[] {
    if (typeof schema !== 'object') return [];
    const { $ref, allOf = [], anyOf = [], oneOf = [] } = schema;
    const referred = $ref
      ?.split('/')
      .slice(1)
      .reduce<unknown>((node, key) => (node as Record<string, unknown> | undefined)?.[key], this.root);
    const inner = [referred as Schema | undefined, ...allOf, ...anyOf, ...oneOf, schema.then, schema.else];
    return [schema, ...inner.flatMap((branch) => this.#unfold(branch))];
  }

  allows(...types: string[]): boolean {
    return this.#branches.some(({ type }) => types.some((wanted) => [type].flat().includes(wanted)));
  }

  child(key: string | number): Shape {
    const schemas = this.#branches.map(({ items, properties = {}, additionalProperties }) => {
      if (typeof key === 'number') return items;
      return Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    });
    return new Shape(this.root, schemas);
  }

  /** The schema's own description and example, as sentences. */
  get help(): string {
    const description = this.#branches.find((branch) => branch.description)?.description;
    const example = this.#branches.find((branch) => branch.examples)?.examples?.[0];
    return [description, example !== undefined && `Example: ${JSON.stringify(example)}`].filter(Boolean).join(' ');
  }
}
