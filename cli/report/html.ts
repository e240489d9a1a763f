import { escapeMarkup } from '../markup.ts';
import { printable } from '../text.ts';

/** Markup that is ready for the page. Any plain string that goes into a template is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'object') return content.map(render).join('');
  return content === false || content === undefined ? '' : escapeMarkup(printable(String(content)));
}

export const markup = (parts: TemplateStringsArray, ...values: Content[]): Html =>
  new Html(parts.reduce((text, part, i) => text + render(values[i - 1]) + part));
