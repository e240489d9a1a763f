// Writes the parameters in the ratios' certificates as Coq definitions. They are hints: Coq proves all that it uses.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from './tools.js';

const CERTIFICATES = [
  'table-3.1',
  'equation-4.15',
  'triangle-free-lower',
  'triangle-free-upper',
  'bipartite-upper',
  'entangled-pairs-level-2',
  'entangled-pairs-high-level',
  'best-of-three-level-2',
  'best-of-three-high-level',
];

/** A decimal or a fraction. Coq reads both as a certificate does, and no other text reaches it. */
const NUMBER = /^-?\d+(\.\d+|\/\d+)?$/;

function readParameters(file) {
  try {
    return Object.entries(JSON.parse(readFileSync(file, 'utf8')).witness.parameters);
  } catch (error) {
    throw new Failure(`The parameters of ${file} cannot be read: ${error.message}`);
  }
}

/** The parameter p of equation-4.15 becomes equation_4_15_p. */
function definitions(id) {
  const file = `certificates/${id}.json`;
  return readParameters(file).flatMap(([parameter, value]) => {
    if (!NUMBER.test(value)) throw new Failure(`${file}: ${parameter} must be a plain decimal or a fraction`);
    const name = `${id}_${parameter}`.replace(/\W/g, '_');
    return [`Definition ${name} : R := ${value}.`, `#[export] Hint Unfold ${name} : parameters.`];
  });
}

/** Writes QMC.generated.RatioData. */
export function writeRatioData(folder) {
  const header = ['From Coq Require Import Reals.', 'Open Scope R_scope.', 'Create HintDb parameters.'];
  writeFileSync(join(folder, 'RatioData.v'), [...header, ...CERTIFICATES.flatMap(definitions), ''].join('\n'));
}
