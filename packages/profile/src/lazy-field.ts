import { once } from './once.js';

/**
 * Gives objects a field that is worked out when it is first read. All share one getter: with one for each object, the
 * engine would keep every one of them as a hash table.
 */
export function lazyField<Whole, Key extends keyof Whole & string>(
  key: Key,
): <Part extends object>(part: Part, make: () => Whole[Key]) => Part & Pick<Whole, Key> {
  const slot = Symbol(key);
  type Holder = { [slot]: () => Whole[Key] };
  const field = {
    enumerable: true,
    configurable: true,
    get(this: Holder): Whole[Key] {
      return this[slot]();
    },
    set(this: Holder, value: Whole[Key]): void {
      this[slot] = () => value;
    },
  };
  return (part, make) => {
    Object.defineProperty(part, slot, { value: once(make), writable: true });
    return Object.defineProperty(part, key, field) as typeof part & Pick<Whole, Key>;
  };
}
