import { expect, test } from 'vitest';
import { Forecast } from '../../../cli/progress/forecast.ts';

const PLAN = [
  { name: 'a', cost: 100 },
  { name: 'b', cost: 200, total: 10 },
  { name: 'a', cost: 700 },
];

test('steps count by their cost, and the fraction never falls', () => {
  const forecast = new Forecast(PLAN);
  const fractionAfter = (name, done, total) => {
    forecast.advance(name, done, total);
    return forecast.fractionDone;
  };
  expect(fractionAfter('a', 1, 2)).toBe(0.05);
  expect(fractionAfter('unplanned', 1, 1)).toBe(0.05);
  expect(fractionAfter('b', 5, 0)).toBe(0.2);
  expect(fractionAfter('b', 1, 0)).toBe(0.2);
  expect(fractionAfter('b', 99, 0)).toBe(0.3);
  expect(fractionAfter('a', 1, 2)).toBe(0.65);
});

test('the time left is that of the whole plan, at the pace so far', () => {
  const forecast = new Forecast(PLAN);
  forecast.advance('b', 5, 0);
  expect(forecast.secondsLeft(1000) / 4000).toBeCloseTo(1, 1);
});
