// Tells Stryker not to mutate the words of a message, which no verdict depends on. Other strings are mutated.
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';

/** By function: the place of the argument that is only shown. */
const MESSAGE_AT = new Map([
  ...'fail unexpected at locate progress NotEnclosed checkSquares checkCount'.split(' ').map((name) => [name, 0]),
  ...'demand need expectInput withinCap domain Refusal'.split(' ').map((name) => [name, 1]),
  ...'limitInput limitWork'.split(' ').map((name) => [name, 2]),
  ...'Fields List Text Integer Integers Choice Rational'.split(' ').map((type) => [`read${type}`, 1]),
]);

function shouldIgnore({ node, listKey, key, parent }) {
  const isText = node.type === 'StringLiteral' || node.type === 'TemplateLiteral';
  const name = parent.callee?.name ?? /fail|unexpected/.exec(parent.callee?.property?.name)?.[0];
  return isText && listKey === 'arguments' && MESSAGE_AT.get(name) === key ? 'the text of a message' : undefined;
}

export const strykerPlugins = [declareValuePlugin(PluginKind.Ignore, 'messages', { shouldIgnore })];
