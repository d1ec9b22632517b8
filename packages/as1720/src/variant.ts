/** There is one profile of this code, so the rules need to know nothing of it. */
export type Variant = undefined;
