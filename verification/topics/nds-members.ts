import { bearingStrengthAtAngle } from '@timbercodes/nds';

export const topics = {
  'nds-hankinson': ({ FcStar, FcPerpAdjusted, angle }) => ({
    Ftheta: bearingStrengthAtAngle(FcStar, FcPerpAdjusted, angle),
  }),
};
