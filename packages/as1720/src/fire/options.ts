import { field, type OptionSet } from '@timbercodes/profile';
import type { FireEdition } from './char-depth.js';

/** The options for fire. */
export interface FireOptions {
  readonly edition?: FireEdition | 2006 | 2019;
}

export const fireOptions: OptionSet<FireOptions> = /* @__PURE__ */ (() => ({
  fields: {
    edition: field.option(
      'Of AS 1720.4, on fire: 2006 (default) or 2019.',
      field.scalar('2006 or 2019', { enum: [2006, 2019, '2006', '2019'] }, (raw) =>
        (['2006', '2019'] as const).find((year) => year === raw || +year === raw),
      ),
    ),
  },
}))();
