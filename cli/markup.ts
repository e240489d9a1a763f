/** Makes text safe inside an element or a quoted attribute, in HTML and XML alike. */
export const escapeMarkup = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
