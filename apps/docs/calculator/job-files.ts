// Where jobs come from and go to: examples, links and files.
import type { Issue } from '@timbercodes/units';
import { onScopeDispose } from 'vue';
import { codesWithTimber } from './codes.js';
import { download } from './download.js';
import { examples, starts } from './examples.js';
import { dataOf, fieldOf } from './job-text.js';
import { fragmentOf, jobIn } from './link.js';
import { Runner } from './runner.js';
import type { Session } from './session.js';

const largestFile = 64e6;

export const issueText = ({ path, message }: Issue): string => (path ? `${path}: ${message}` : message);

export function useJobFiles({ vocabulary, ready, text, tables, data, work, notice, replace }: Session) {
  const runner = new Runner();
  const title = (): string => String(fieldOf(data.value, 'title') ?? '');
  const refuse = (why: string): void => void (notice.value = { text: why, alert: true });

  /** An example that was written for several codes opens with them ticked. */
  function openExample(name: string): void {
    const example = examples.find((candidate) => candidate.name === name);
    if (!example || !vocabulary.value) return refuse(`There is no example “${name.slice(0, 60)}”.`);
    const job = dataOf(example.text);
    const codes = fieldOf(job, 'codes') ? [] : codesWithTimber(job, vocabulary.value);
    const written = example.text.replace(/^code: .*$/m, (line) => `${line}\ncodes: [${codes.join(', ')}]`);
    replace({ ...example, text: codes.length > 1 ? written : example.text });
  }

  async function openLink(): Promise<void> {
    await ready;
    const { hash, pathname, search } = location;
    const example = /^#example=(.+)/.exec(hash)?.[1];
    const job = await jobIn(hash).catch((error: Error) => error);
    if (example) openExample(example);
    else if (typeof job === 'string') replace({ text: job, tables: {} });
    if (!text.value && vocabulary.value) openExample(starts.Beam);
    if (job instanceof Error) refuse(job.message);
    // Else a reload would put the link's job back over later work.
    if (example ?? job !== undefined) history.replaceState(history.state, '', pathname + search);
  }
  void openLink();
  addEventListener('hashchange', openLink);
  onScopeDispose(() => {
    removeEventListener('hashchange', openLink);
    runner.stop();
  });

  return {
    openExample,

    /** A job, a sheet that holds one, or a table of forces for the job that is open. */
    async open(file: File): Promise<void> {
      if (file.size > largestFile)
        return refuse(`${file.name} is over ${largestFile / 1e6} MB. Use the command for it.`);
      const source = new Uint8Array(await file.arrayBuffer());
      if (/\.(csv|tsv|xlsx)$/i.test(file.name)) {
        tables.value = { ...tables.value, forces: { name: file.name, source } };
        return;
      }
      const answer = await runner.run('opened', source);
      if (answer?.issues) refuse(`${file.name} was not opened: ${answer.issues.map(issueText).join(' ')}`);
      else if (answer) replace({ text: answer.value, tables: {} });
    },

    save: (): void => download(text.value, title(), /^\s*\{/.test(text.value) ? 'json' : 'yaml'),

    async deliver(task: 'sheet' | 'spreadsheet'): Promise<void> {
      notice.value = { text: `Making the ${task}…` };
      const answer = await runner.run(task, work.value);
      if (!answer) return;
      if (answer.issues) return refuse(`There is no ${task}: ${answer.issues.slice(0, 3).map(issueText).join(' ')}`);
      notice.value = undefined;
      download(answer.value, title(), task === 'sheet' ? 'html' : 'xlsx');
    },

    async share(): Promise<void> {
      const link = location.origin + location.pathname + (await fragmentOf(text.value));
      const copied = await navigator.clipboard?.writeText(link).then(
        () => true,
        () => false,
      );
      const without = Object.values(tables.value).some(Boolean) ? ', but not its tables' : '';
      notice.value = { text: `${copied ? 'Copied a link that' : 'This link'} holds the whole job${without}.`, link };
    },
  };
}
