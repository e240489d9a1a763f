import { defineCommand, NO_OPERANDS } from '../command.ts';
import { REDIS_OPTION } from '../options.ts';

export const worker = defineCommand({
  name: 'worker',
  operands: NO_OPERANDS,
  summary: 'Search for witnesses on behalf of "census --redis", until interrupted',
  options: { redis: { ...REDIS_OPTION, demandOption: true } },
  examples: [['worker --redis redis://localhost:6379 --jobs 8', 'Lend eight threads']],
  async run(flags, { session, output }) {
    const { serveQueue } = await import('../../library/workers/queue-worker.ts');
    await serveQueue(session, flags.redis, output.warn);
  },
});
