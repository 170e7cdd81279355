/** Writes an element that has no attributes. */
export const h = (tag: string, _attributes: null, ...children: string[]): string =>
  `<${tag}>${children.join("")}</${tag}>`;
