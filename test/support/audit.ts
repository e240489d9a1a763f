import { Verifier } from '../../verifier/verifier.ts';
import { shippedText } from './certificates.ts';

/** Audits claims in turn, and gives the last result. `replace` has texts to use in the place of shipped files. */
export const audit = async (ids, replace = {}) => {
  const verifier = new Verifier();
  let result;
  for (const id of ids) result = await verifier.audit(id, (name) => replace[name] ?? shippedText(name));
  return result;
};
