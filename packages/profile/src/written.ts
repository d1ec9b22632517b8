declare const written: unique symbol;

/** A value after reading, which a job writes as `Text`. The marker exists only for the type checker. */
export type Parsed<Value, Text> = Value & { readonly [written]?: Text };

/** A number in N, mm and MPa, written with its unit: `4.2 m`. */
export type Quantity = Parsed<number, string>;

/** One value, or a map by code: `{ ec5: 'C24', nds: 'DF-L No.2' }`. */
export type ByCode<T> = T | { readonly [code: string]: T };

type ByCodeKey =
  | 'material'
  | 'section'
  | 'service'
  | 'duration'
  | 'forces'
  | 'length'
  | 'uniform'
  | 'area'
  | 'varying'
  | 'point'
  | 'axial'
  | 'combinations';

/** A type as a job writes it. */
export type Written<T> = T extends unknown
  ? typeof written extends keyof T
    ? NonNullable<T[typeof written]>
    : T extends readonly unknown[]
      ? { readonly [K in keyof T]: Written<T[K]> }
      : T extends object
        ? { readonly [K in keyof T]: K extends ByCodeKey ? ByCode<Written<T[K]>> : Written<T[K]> }
        : T
  : never;

/** From what `size` may choose, as a job writes it. */
export interface WrittenSizing {
  /** `europe`, `us`, `australia`, or your own list of sizes. */
  readonly stock?: ByCode<string | readonly string[]>;
  readonly breadth?: ByCode<string>;
  readonly minBreadth?: ByCode<string>;
  readonly maxBreadth?: ByCode<string>;
  readonly minDepth?: ByCode<string>;
  readonly maxDepth?: ByCode<string>;
  /** Check the section that is given, and choose none. */
  readonly keep?: boolean;
  readonly groups?: { readonly [name: string]: Omit<WrittenSizing, 'groups'> };
}

/** An element as a job writes it. */
export type WrittenElement<Type extends string, Element, Options> = Written<Element> & {
  readonly id?: string;
  readonly type: Type;
  readonly title?: string;
  /** What one code alone knows. */
  readonly options?: ByCode<Written<Options>>;
  readonly sizing?: WrittenSizing;
  /** The engineer's overrides of named factors. */
  readonly factors?: ByCode<{ readonly [name: string]: number }>;
};
