// Spelt as Shiki spells them, so that a block is the same with transformers and without.

const entity = (character: string): string => `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;

export const escapeText = (text: string): string => text.replace(/[&<]/g, entity);

export const escapeAttribute = (text: string): string => text.replace(/["&'`]/g, entity);
