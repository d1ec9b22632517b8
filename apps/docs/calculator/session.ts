// The state that the calculator's parts share: the job, and what has been worked out from it.
import type { Issue, UnitSystem } from '@timbercodes/units';
import { computed, inject, type InjectionKey, onScopeDispose, ref, shallowRef, watch } from 'vue';
import { tickedIn } from './codes.js';
import type { Calculated } from './engine/calculate.js';
import type { Work } from './engine/job.js';
import type { Vocabulary } from './engine/vocabulary.js';
import { dataOf, type Edit, edited, fieldOf } from './job-text.js';
import { Runner } from './runner.js';
import { keep, keepTables, recall, recallTables } from './storage.js';

/** The pause in typing after which the job is checked, in ms. */
const pause = 120;

export interface Notice {
  readonly text: string;
  readonly alert?: boolean;
  /** To be copied by hand. */
  readonly link?: string;
}

export function createSession() {
  const live = new Runner();
  const vocabulary = shallowRef<Vocabulary>();
  const text = ref(recall('job') ?? '');
  const tables = shallowRef(recallTables());
  const units = ref((['si', 'us'] as UnitSystem[]).find((system) => system === recall('units')));
  const notice = shallowRef<Notice>();
  /** The job that another has replaced. */
  const previous = shallowRef<Pick<Work, 'text' | 'tables'>>();
  const data = computed(() => dataOf(text.value));
  const elements = computed((): unknown[] => [fieldOf(data.value, 'elements') ?? []].flat());

  /** The element in the form, and the one whose results are shown. They differ for the members of a force table. */
  const index = ref(0);
  const picked = ref<string>();
  const element = computed(() => elements.value[index.value]);
  const idOf = (one: unknown): string => String(fieldOf(one, 'id') ?? '');
  watch(elements, ({ length }) => length > 0 && (index.value = Math.min(index.value, length - 1)));

  /** The last result, which is out of date while there are issues. */
  const calculated = shallowRef<Calculated>();
  const issues = shallowRef<readonly Issue[]>([]);
  const busy = ref(true);

  const codes = computed((before?: string[]) => {
    if (data.value && vocabulary.value) return tickedIn(data.value, vocabulary.value);
    return issues.value.length > 0 ? (before ?? []) : (calculated.value?.verdicts.map(({ code }) => code) ?? []);
  });
  const work = computed((): Work => ({ text: text.value, tables: tables.value, units: units.value }));

  let turn = 0;
  async function calculate(): Promise<void> {
    const mine = ++turn;
    busy.value = true;
    await new Promise((resume) => setTimeout(resume, calculated.value ? pause : 0));
    if (mine !== turn || !vocabulary.value) return;
    const answer = await live.run('calculate', work.value, picked.value ?? idOf(element.value));
    if (mine !== turn || !answer) return;
    calculated.value = answer.value ?? calculated.value;
    issues.value = answer.issues ?? [];
    busy.value = false;
  }
  watch([work, index, picked, vocabulary], calculate);

  const unkept = (): void => {
    notice.value = { text: 'This browser cannot keep this work over a reload. Save the job.', alert: true };
  };
  watch(text, (now) => keep('job', now) || unkept());
  watch(tables, (now) => keepTables(now) || unkept());
  watch(units, (now) => keep('units', now ?? ''));

  const ready = live.run('vocabulary').then((answer) => {
    vocabulary.value = answer?.value;
    issues.value = answer?.issues ?? [];
  });
  onScopeDispose(() => {
    turn++;
    live.stop();
  });

  return {
    ...{ vocabulary, ready, text, tables, units, notice, previous, data, elements, index, element, idOf },
    ...{ codes, work, calculated, issues, busy },
    edit: (...edits: Edit[]): void => void (text.value = edited(text.value, edits)),

    /** Shows an element by its id, in the form too if the job has it. */
    show(id: string): void {
      const at = elements.value.findIndex((one) => idOf(one) === id);
      [index.value, picked.value] = at < 0 ? [index.value, id] : [at, undefined];
    },

    /** Another job in place of this one, which can be brought back. */
    replace(job: Pick<Work, 'text' | 'tables'>): void {
      const written = job.text.replace(/\r\n?/g, '\n');
      if (text.value && text.value !== written) previous.value = work.value;
      [text.value, tables.value, index.value] = [written, job.tables, 0];
      picked.value = calculated.value = notice.value = undefined;
      void calculate();
    },
  };
}

export type Session = ReturnType<typeof createSession>;

export const sessionKey: InjectionKey<Session> = Symbol('session');

export const useSession = (): Session => inject(sessionKey) as Session;
