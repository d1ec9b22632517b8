import { boltCapacity } from '@timbercodes/as1720';

export const topics = {
  'as1720-single-bolt': ({ rows }) => ({
    Qkl: rows.map(({ group, beff, d }) => boltCapacity(group, 'along', beff, d)),
    Qkp: rows.map(({ group, beff, d }) => boltCapacity(group, 'across', beff, d)),
  }),
};
