// The three HTML reports, as one module that a command can load on demand.
export { auditReport } from './audit-report.ts';
export { checkReport, outcomeReport } from './outcome-reports.ts';
