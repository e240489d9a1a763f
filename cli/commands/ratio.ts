import { certifyRatio } from '../../library/ratio/certify.ts';
import type { GraphClass } from '../../verifier/claims/graph-classes.ts';
import {
  ALGORITHM_OPTIONS,
  algorithmParameters,
  command,
  flag,
  HTML_OPTION,
  outputOption,
  prepareOutputs,
  repeated,
  saveCertificate,
  saveReport,
  text,
} from '../command.ts';

export const ratio = command({
  name: 'ratio',
  operands: ['general|triangle-free|bipartite', 1, 1],
  summary: 'Optimise the parameters left free, and certify the approximation ratio',
  options: {
    mu: text('μ, the factor that takes h⁺ into the matching polytope (default 14/15)'),
    ...ALGORITHM_OPTIONS,
    'at-least': text('Certify or refute this ratio'),
    below: text('Certify or refute this upper bound on the analysis; over all of A if no Θ is given'),
    census: repeated('A census for μ to rest on; it is verified first'),
    'assume-mu': flag('Skip the shipped censuses, and state the ratio conditional on μ'),
    output: outputOption('Write the certificate to this file'),
    html: HTML_OPTION,
  },
  examples: [
    ['ratio general --mu 12/13', 'The best ratio of Algorithm 3.1 for this μ'],
    ['ratio bipartite --theta "R*x"', 'Optimise R, h_max and θ*'],
    ['ratio triangle-free --mu 1 --below 0.6156', 'No Θ in A reaches this'],
  ],
  async run(flags, { session, output, operands }) {
    await prepareOutputs([flags.output, flags.html], flags.census);
    const outcome = await certifyRatio(session, {
      class: operands[0] as GraphClass,
      mu: flags.mu,
      ...algorithmParameters(flags),
      atLeast: flags['at-least'],
      below: flags.below,
      censuses: flags.census,
      assumeMu: flags['assume-mu'],
    });
    await saveCertificate(flags.output, outcome);
    output.result(outcome);
    await saveReport(flags.html, (reports) => reports.outcomeReport(outcome));
  },
});
