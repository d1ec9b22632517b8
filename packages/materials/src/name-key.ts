/** A name without what people type in different ways: letter case, spaces, hyphens, commas and brackets. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[\s\-_,()[\]\u2010-\u2015]/g, '');
