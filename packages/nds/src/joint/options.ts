import { field, type OptionSet } from '@timbercodes/profile';

/** What the NDS alone knows of a joint. */
export interface JointOptions {
  readonly toeNail?: boolean;
  readonly diaphragm?: boolean;
  readonly threadsInBearing?: boolean;
  readonly separatePlates?: boolean;
}

const flag = (about: string) => field.described(about, field.optional(field.flag()));

export const jointOptions: OptionSet<JointOptions> = {
  fields: {
    toeNail: flag('The nails are toe-nails (C_tn).'),
    diaphragm: flag('The nails are part of a diaphragm (C_di).'),
    threadsInBearing: flag(
      "A bolt's thread fills over a quarter of a bearing length, so that its root diameter counts.",
    ),
    separatePlates: flag('Each row of fasteners along the grain has a plate of its own, so that the wood can shrink.'),
  },
};
