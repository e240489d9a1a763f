import { escapeMarkup } from '../markup.ts';
import { printable } from '../text/printable.ts';

/** Markup that is ready for the page. Any plain string that goes into a template is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

/** What a template takes. `false` and `undefined` leave nothing. */
export type Content = Html | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'object') return content.map(render).join('');
  if (content === false || content === undefined) return '';
  return escapeMarkup(printable(String(content)));
}

/** The tag of HTML templates. */
export const markup = (parts: TemplateStringsArray, ...values: Content[]): Html =>
  new Html(parts.reduce((text, part, i) => text + render(values[i - 1]) + part));
