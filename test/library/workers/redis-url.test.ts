import { expect, test } from 'vitest';
import { readRedisUrl } from '../../../library/workers/redis-url.ts';

test.each([
  ['redis://localhost', 'localhost', { host: 'localhost', port: 6379, db: 0 }],
  ['redis://:a%25%40@[::1]:7/3', '[::1]:7/3', { host: '::1', port: 7, db: 3, password: 'a%@' }],
  ['rediss://127.0.0.1/', '127.0.0.1', { host: '127.0.0.1', port: 6379, db: 0, tls: {} }],
  [
    'REDISS://me:pw@localhost:7',
    'localhost:7',
    { host: 'localhost', port: 7, db: 0, username: 'me', password: 'pw', tls: { servername: 'localhost' } },
  ],
])('%s is read', (url, address, settings) => {
  expect(readRedisUrl(url)).toEqual({ address, settings });
});

test.each(['redis://:100%@localhost', 'redis://m%e:pw@localhost', 'redis://:%ff@localhost'])(
  '%s is refused for its percent sign',
  (url) => expect(() => readRedisUrl(url)).toThrow(/write it as %25$/),
);
