import { readGraphs } from '../../library/graph-files/read.ts';

export const readAll = async (text, options = {}) =>
  [...(await readGraphs(text, options))].map((entry) => entry.read());

export const read = async (text, options = {}) => (await readAll(text, options))[0];

/** Such as `3: 0-1=2 1-2`. */
export const summaryOf = ({ vertices, edges }) =>
  `${vertices}: ${edges.map(([u, v, weight]) => `${u}-${v}${weight === '1' ? '' : `=${weight}`}`).join(' ')}`;

export const summary = async (text, options = {}) => summaryOf(await read(text, options));
