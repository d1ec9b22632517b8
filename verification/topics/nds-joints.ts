import { dowelBearingStrength, groupActionFactor } from '@timbercodes/nds';

export const topics = {
  'nds-group-action': ({ n, D, s, Em, Am, Es, As, steel }) => ({
    Cg: groupActionFactor({ count: n, diameter: D, spacing: s, mainStiffness: Em * Am, sideStiffness: Es * As, steel }),
  }),
  'nds-dowel-bearing': ({ G, D, angle }) => ({ Fe: dowelBearingStrength(G, D, angle) }),
};
