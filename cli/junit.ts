import type { CheckResult } from '../library/check/check.ts';
import { escapeMarkup } from './markup.ts';
import { detailRows } from './text/details.ts';
import { printable } from './text/printable.ts';

/** XML has no way to write a lone surrogate or a non-character. */
const escaped = (text: string): string => escapeMarkup(printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd'));

function verdictElement(result: CheckResult): string {
  const { verdict, statement, reason = '' } = result;
  const details = detailRows(result).map((row) => row.join(' ').trim());
  const body = [statement, ...details].map(escaped).join('\n');
  if (verdict === 'verified') return `<system-out>${body}</system-out>`;
  const tag = verdict === 'error' ? 'error' : 'failure';
  return `<${tag} type="${verdict}" message="${escaped(reason)}">${body}</${tag}>`;
}

/** JUnit XML with one test case for each claim. */
export function junitReport(suite: string, results: readonly CheckResult[]): string {
  const errors = results.filter(({ verdict }) => verdict === 'error').length;
  const failures = results.filter(({ verdict }) => verdict !== 'verified').length - errors;
  const cases = results.flatMap((result) => [
    `  <testcase classname="${escaped(suite)}" name="${escaped(result.name)}" time="${result.seconds}">`,
    `    ${verdictElement(result)}`,
    '  </testcase>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuite name="${escaped(suite)}" tests="${results.length}" failures="${failures}" errors="${errors}">`,
    ...cases,
    '</testsuite>',
    '',
  ].join('\n');
}
