import type { CheckResult } from '../library/check/check.ts';
import { escapeMarkup } from './markup.ts';
import { detailRows, printable } from './text.ts';

const escaped = (text: string): string => escapeMarkup(printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd'));

export function junitReport(suite: string, results: readonly CheckResult[]): string {
  const count = (...verdicts: string[]): number => results.filter(({ verdict }) => verdicts.includes(verdict)).length;
  const cases = results.map((result) => {
    const body = [result.statement, ...detailRows(result, {}).map((row) => row.join(' ').trim())]
      .map(escaped)
      .join('\n');
    const element = result.verdict === 'verified' ? 'system-out' : result.verdict === 'error' ? 'error' : 'failure';
    const attributes =
      result.verdict === 'verified' ? '' : ` type="${result.verdict}" message="${escaped(result.reason ?? '')}"`;
    return [
      `  <testcase classname="${escaped(suite)}" name="${escaped(result.name)}" time="${result.seconds}">`,
      `    <${element}${attributes}>${body}</${element}>`,
      '  </testcase>',
    ];
  });
  const totals = `tests="${results.length}" failures="${count('refuted', 'rejected', 'undecided')}" errors="${count('error')}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuite name="${escaped(suite)}" ${totals}>`,
    ...cases.flat(),
    '</testsuite>',
    '',
  ].join('\n');
}
