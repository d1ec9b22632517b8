import { constant } from '@timbercodes/calc';
import { ratio } from '@timbercodes/profile';
import { expect, test } from 'vitest';
import { Endurance } from './endurance.js';

test('no other time is tried until the time to failure is read', () => {
  const times = [];
  const [check] = new Endurance(30, { progress() {} }).checks((time) => {
    times.push(time.value);
    return [{ id: 'bending', ...ratio(time, constant('t_R', 47.5, 'a stand-in', { unit: 'min' }), 'none') }];
  });
  expect(times).toEqual([30]);
  expect({ ...check.details }).toEqual({ timeToFailure: 47.5 });
});
