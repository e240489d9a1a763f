import { expect, test } from 'vitest';
import { readGraphs } from '../../library/graph-files/read.ts';

export const readAll = async (text, options = {}) =>
  [...(await readGraphs(text, options))].map((entry) => entry.read());

export const read = async (text, options = {}) => (await readAll(text, options))[0];

/** Such as `3: 0-1=2 1-2`. */
export const summaryOf = ({ vertices, edges }) =>
  `${vertices}: ${edges.map(([u, v, weight]) => `${u}-${v}${weight === '1' ? '' : `=${weight}`}`).join(' ')}`;

export const summary = async (text, options = {}) => summaryOf(await read(text, options));

/** Named cases, each a text or a text with its options, that all give one summary. */
export const reads = (expected, cases) =>
  test.each(Object.entries(cases))('reads %s', async (_, given) => {
    const [text, options] = [given].flat();
    expect(await summary(text, options)).toBe(expected);
  });

export const refuses = (cases) =>
  test.each(Object.entries(cases))('refuses %s', (_, [text, fault, options]) =>
    expect(read(text, options)).rejects.toThrow(fault),
  );
