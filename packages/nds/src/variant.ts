/** The design method: allowable stress, or load and resistance factors. */
export interface Variant {
  readonly method: 'asd' | 'lrfd';
}
