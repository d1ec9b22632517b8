import { type Term, term } from '@timbercodes/calc';
import type { Connection } from '@timbercodes/elements/joint';
import { type Context, once } from '@timbercodes/profile';
import type { Annex } from '../annex.js';
import { serviceClassOf } from '../duration.js';
import { clause } from './clauses.js';
import {
  type Drilling,
  drillingOf,
  effectiveDiameter,
  type Family,
  familyOf,
  refuseOutOfRange,
  yieldMoment,
} from './fastener.js';
import { type JointOptions, jointOptions } from './options.js';
import { connectionFactor, isTimber, jointModificationFactor, type Wood, woodsOf } from './wood.js';

/** A joint with what all its checks share. What may be missing, and is not always needed, is worked out at its first use. */
export interface Design extends Drilling {
  readonly joint: Connection;
  readonly context: Context;
  readonly options: JointOptions;
  /** By the place of the layer; nothing for steel. */
  readonly woods: readonly (Wood | undefined)[];
  readonly timbers: readonly Wood[];
  readonly hasSteel: boolean;
  readonly family: Family;
  diameter(): Term;
  yieldMoment(): Term;
  /** The design value of a characteristic capacity of the timber. */
  factored(symbol: string, characteristic: Term): Term;
}

const ofCapacity = { unit: 'N', label: 'design capacity', clause: clause('2.4.3 (2.17)') };

export function designOf(joint: Connection, annex: Annex, context: Context): Design {
  const { fastener } = joint;
  refuseOutOfRange(joint);
  serviceClassOf(joint.service);
  const woods = woodsOf(joint, context);
  const drilling = drillingOf(joint, woods, context);
  const diameter = once(() => effectiveDiameter(fastener, context));
  const kmod = once(() => jointModificationFactor(joint, woods, context));
  const gammaM = once(() => connectionFactor(annex, context));
  return {
    ...drilling,
    joint,
    context,
    options: context.options(jointOptions),
    woods,
    timbers: woods.filter(isTimber),
    hasSteel: woods.includes(undefined),
    family: familyOf(fastener.kind, fastener.d.value, drilling.predrilled),
    diameter,
    yieldMoment: once(() => yieldMoment(fastener, diameter(), context)),
    factored: (symbol, characteristic) => term(symbol, ofCapacity)`${kmod()} * ${characteristic} / ${gammaM()}`,
  };
}
