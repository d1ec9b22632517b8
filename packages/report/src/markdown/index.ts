export { documentMarkdown, resultMarkdown } from './markdown.js';
