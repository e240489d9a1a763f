// The entry point of a thread that helps with matrix products.
import { workerData } from 'node:worker_threads';
import { Multiplier, type SharedParts } from './shared-product.ts';

new Multiplier(workerData as SharedParts).help();
