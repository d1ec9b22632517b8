/** A warning or an assumption. Programs can rely on `id`. */
export interface Remark {
  readonly id: string;
  readonly message: string;
}

/** A number as a message prints it. */
export const figure = (value: number): string => String(Number(value.toPrecision(4)));
