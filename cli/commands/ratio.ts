import type { RatioRequest } from '../../library/ratio/request.ts';
import type { GraphClass } from '../../verifier/claims/graph-classes.ts';
import { FURTHER_ALGORITHMS } from '../../verifier/claims/ratios/statement.ts';
import { defineCommand, oneOperand } from '../command.ts';
import {
  ALGORITHM_OPTIONS,
  algorithmParameters,
  HTML_OPTION,
  outputOption,
  repeatedOption,
  switchOption,
  textOption,
  wholeNumber,
} from '../options.ts';
import { prepareOutputs, saveCertificate, saveReport } from '../saving.ts';

export const ratio = defineCommand({
  name: 'ratio',
  operands: oneOperand('general|triangle-free|bipartite'),
  summary: 'Optimise the parameters left free, and certify the approximation ratio',
  options: {
    algorithm: {
      ...textOption("The algorithm (default: the paper's for the class)"),
      choices: ['paper', ...FURTHER_ALGORITHMS],
    },
    mu: textOption('μ, the factor that takes h⁺ into the matching polytope (default 14/15)'),
    level: textOption('Instead of --mu: take the best μ that can be proved at this level of the SDP'),
    ...ALGORITHM_OPTIONS,
    'at-least': textOption('Certify or refute this ratio'),
    below: textOption('Certify or refute this upper bound on the analysis; over all parameters if none is given'),
    census: repeatedOption('A census for μ to rest on; it is verified first'),
    'assume-mu': switchOption('Skip the shipped censuses, and state the ratio conditional on μ'),
    output: outputOption('Write the certificate to this file'),
    html: HTML_OPTION,
  },
  examples: [
    ['ratio general --mu 12/13', 'The best ratio of Algorithm 3.1 for this μ'],
    ['ratio general --algorithm entangled-pairs --level 10', 'A newer algorithm, at level 10'],
    ['ratio bipartite --theta "R*x"', 'Optimise R, h_max and θ*'],
    ['ratio triangle-free --mu 1 --below 0.6156', 'No Θ in A reaches this'],
  ],
  async run(flags, { session, output, operands }) {
    await prepareOutputs([flags.output, flags.html], flags.census);
    const { certifyRatio } = await import('../../library/ratio/certify.ts');
    const outcome = await certifyRatio(session, {
      class: operands[0] as GraphClass,
      algorithm: flags.algorithm as RatioRequest['algorithm'],
      mu: flags.mu,
      level: wholeNumber(flags.level, '--level'),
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
