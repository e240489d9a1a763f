import { proveWritten } from '../../library/written.ts';
import { defineCommand, oneOperand } from '../command.ts';
import { HTML_OPTION, outputOption, repeatedOption, textOption, wholeNumber } from '../options.ts';
import { prepareOutputs, saveCertificate, saveReport } from '../saving.ts';

export const prove = defineCommand({
  name: 'prove',
  operands: oneOperand('"LHS >= RHS"'),
  summary: 'Prove or refute an inequality in up to eight variables',
  options: {
    for: repeatedOption('The range of a variable, such as "x in (0,1]"; repeat for each'),
    given: repeatedOption('A constraint, such as "x + y <= 1"; repeat for each'),
    let: repeatedOption('A constant or function, such as "c = 1/3" or "f(u) = c*u"; repeat for each'),
    'max-boxes': textOption('Give up after this many boxes'),
    output: outputOption('Write the certificate to this file'),
    html: HTML_OPTION,
  },
  examples: [
    ['prove "acos(1-2r)/(pi*r) >= 0.87856" --for "r in (0,1]"', 'The Goemans–Williamson ratio'],
    ['prove "f(x) < 0.37" --let "f(u) = u*exp(-u)" --for "x in [0,10]"', 'With a named function'],
    [String.raw`prove '\frac{2x}{\pi} \le \sin x \le x' --for '0 < x <= 3/2'`, 'In LaTeX, Mathematica or Python'],
  ],
  async run(flags, { session, output, operands: [claim] }) {
    await prepareOutputs([flags.output, flags.html]);
    const maxBoxes = wholeNumber(flags['max-boxes'], '--max-boxes');
    const outcome = await proveWritten(session, {
      claim,
      for: flags.for,
      given: flags.given,
      let: flags.let,
      maxBoxes,
    });
    await saveCertificate(flags.output, outcome);
    output.result(outcome);
    await saveReport(flags.html, (reports) => reports.outcomeReport(outcome));
  },
});
