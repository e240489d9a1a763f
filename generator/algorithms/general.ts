// Algorithm 3.1.
import { frameOf } from '../energy/frames.ts';
import { gaussianRounding } from '../energy/rounding.ts';
import { matchingState } from '../energy/simple-states.ts';
import { numberOf } from '../ratios/choice.ts';
import { mixtureSearch } from '../ratios/mixture.ts';
import { objective } from '../ratios/objectives.ts';
import type { AlgorithmSearch } from './algorithm.ts';

export const GENERAL: AlgorithmSearch = {
  ...mixtureSearch((parameters) => objective(numberOf(parameters, 'mu'))),

  optimise: () => ({}),

  round(instance) {
    const drawSpins = gaussianRounding(instance);
    const productStates = Array.from({ length: instance.rounds }, () => ({
      frames: drawSpins().map((spin) => frameOf(spin)),
      singlets: [],
      angles: [],
    }));
    return [...productStates, matchingState(instance.graph)];
  },
};
