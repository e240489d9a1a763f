import { makeCensus, threadSupplier } from '../../library/census.ts';
import { withSession } from '../../library/session.ts';

/** Makes a census file. `supplier` is given the session, and returns what supplies the witnesses. */
export const writeCensus = (statement, file, jobs = 1, supplier = threadSupplier) =>
  withSession({ jobs }, (session) => makeCensus(session, statement, file, supplier(session)));
