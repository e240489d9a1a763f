import { defineCommand, oneOperand } from '../command.ts';
import { HTML_OPTION, outputOption, repeatedOption, textOption, wholeNumber } from '../options.ts';
import { prepareOutputs, saveCertificate, saveReport } from '../saving.ts';

export const best = defineCommand({
  name: 'best',
  operands: oneOperand('FORMULA'),
  summary: 'Certify the minimum, the maximum or the max–min of a formula',
  options: {
    min: repeatedOption('A variable to minimise over, such as "x in (0,1]"; repeat for each'),
    max: repeatedOption('A variable to maximise over; with --min too, a parameter that maximises the minimum'),
    given: repeatedOption('A constraint, such as "a + b <= 1"; repeat for each'),
    let: repeatedOption('A constant or function, such as "c = 1/3" or "f(u) = c*u"; repeat for each'),
    tolerance: textOption('The greatest gap between the lower and the upper end (default 1e-7)'),
    'max-boxes': textOption('Give up the proof of an end after this many boxes'),
    output: outputOption('Write the certificates of both ends to this file'),
    html: HTML_OPTION,
  },
  examples: [
    ['best "acos(1-2r)/(pi*r)" --min "r in (0,1]"', 'The Goemans–Williamson constant'],
    ['best "(p*q(x) + (1-p)*(1 + 2.8*max(x,0)))/(2+2x)" --max "p in [0,1]" --min "x in (-1,1]"', 'The best mixture'],
  ],
  async run(flags, { session, output, operands: [formula] }) {
    await prepareOutputs([flags.output, flags.html]);
    const { certifyBest } = await import('../../library/best/best.ts');
    const outcome = await certifyBest(session, {
      formula,
      min: flags.min,
      max: flags.max,
      given: flags.given,
      let: flags.let,
      tolerance: flags.tolerance,
      maxBoxes: wholeNumber(flags['max-boxes'], '--max-boxes'),
    });
    await saveCertificate(flags.output, outcome);
    output.result(outcome);
    await saveReport(flags.html, (reports) => reports.outcomeReport(outcome));
  },
});
