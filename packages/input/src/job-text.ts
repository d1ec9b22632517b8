import { decodeText } from './decode.js';
import { fileFault, inputLimits, megabytes } from './limits.js';

/** The job inside a calculation sheet, on the lines where it stands there. */
function embeddedJob(page: string): string {
  const tag = /<script\b[^<>]{0,200}\bid=["']?timber-job\b[^<>]{0,200}>/i.exec(page);
  const start = tag ? tag.index + tag[0].length : -1;
  const length = page.slice(start).search(/<\/script/i);
  if (!tag || length < 0)
    throw fileFault('this page holds no job; expected YAML, JSON, or an HTML sheet that timber wrote');
  return page.slice(0, start).replace(/[^\n]+/g, '') + page.slice(start, start + length);
}

/** The text of a job, whatever its encoding and line ends. */
export function jobText(source: Uint8Array | string): string {
  if (source.length > inputLimits.jobBytes)
    throw fileFault(
      `the job is larger than ${megabytes(inputLimits.jobBytes)}; split it, or give its forces as a table`,
    );
  // Ctrl-Z ends a file that DOS tools have joined.
  const text = decodeText(source).replace(/\r\r?\n?/g, (end) => (end === '\r\r' ? '\n\n' : '\n'));
  const whole = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return /^\s*<[!?a-z]/i.test(whole) ? embeddedJob(whole) : whole;
}
