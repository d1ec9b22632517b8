import { formatPath, type Issue } from '@timbercodes/units';
import { computed, inject, type InjectionKey, nextTick, reactive, ref, shallowRef, watch } from 'vue';
import { fieldOf, keyIn } from '../job-text.js';
import type { Session } from '../session.js';
import { type Action, type Field, formOf, type Input } from './fields.js';
import { apart, together } from './quantity.js';

export const controlId = (name: string): string => `field-${name}`;

/** Puts the cursor into a field, or into the first within it. */
export function focusField(name: string): boolean {
  const controls = [...document.querySelectorAll<HTMLElement>('.job-form [id^="field-"]')];
  const control = controls.find(({ id }) =>
    [`${id}.`, id].some((own) => own.startsWith(`${controlId(name)}.`) || own.startsWith(`${controlId(name)}[`)),
  );
  control?.focus();
  return control !== undefined;
}

export function createForm({ vocabulary, data, element, index, codes, issues, calculated, edit }: Session) {
  const revealed = reactive(new Set<string>());
  const focused = shallowRef<Field>();
  const form = computed(() => {
    if (!vocabulary.value || !Array.isArray(fieldOf(data.value, 'elements')) || !fieldOf(element.value, 'type'))
      return undefined;
    const view = { vocabulary: vocabulary.value, codes: codes.value, revealed };
    return formOf(element.value, [keyIn(data.value, 'elements'), index.value], view);
  });
  watch(
    () => form.value && form.value.name + form.value.label,
    () => {
      revealed.clear();
      focused.value = undefined;
    },
  );
  const at = (list: readonly Issue[], { name, sort }: Field): string[] =>
    list
      .filter(({ path }) => path === name || (sort === 'input' && path.startsWith(`${name}.`)))
      .map(({ message }) => message);

  return {
    form,
    focused,
    edit,
    faults: (field: Field): string[] => at(issues.value, field),
    remarks: (field: Field): string[] => (issues.value.length > 0 ? [] : at(calculated.value?.remarks ?? [], field)),

    write({ path, name, keepsPlace }: Input, value: unknown): void {
      // A field that is cleared stays, and so do the maps around it.
      for (const { index: end } of `${name}.`.matchAll(/[.[]/g)) revealed.add(name.slice(0, end));
      edit([path, value || (keepsPlace ? '' : undefined)]);
    },

    async append({ edit: change }: Action): Promise<void> {
      edit(change);
      await nextTick();
      focusField(formatPath(change[0]));
    },

    async reveal(name: string): Promise<void> {
      revealed.add(name);
      await nextTick();
      focusField(name);
    },

    async remove({ path, name }: Field): Promise<void> {
      const around = name.replace(/(\.[^.[]+|\[\d+\])$/, '');
      for (const other of [...revealed])
        if (other.startsWith(typeof path.at(-1) === 'number' ? `${around}[` : name)) revealed.delete(other);
      edit([path, undefined]);
      await nextTick();
      focusField(around);
    },
  };
}

export const formKey: InjectionKey<ReturnType<typeof createForm>> = Symbol('form');

export const useForm = () => inject(formKey) as ReturnType<typeof createForm>;

/** What stands in a field's box and in its list of units. It follows the job, but is not rewritten under the cursor. */
export function useTyping(field: () => Input) {
  const { write } = useForm();
  const [typed, unit] = [ref(''), ref('')];
  function follow(): void {
    const { value, units } = field();
    const parts = units.length > 0 ? apart(value) : { typed: value };
    typed.value = parts.typed;
    // A number that the job has without a unit must not seem to have one.
    unit.value = parts.unit ?? (value ? '' : unit.value || (units[0] ?? ''));
  }
  watch(
    () => field().value,
    (value) => value === together(typed.value, unit.value) || follow(),
  );
  follow();
  return {
    typed,
    unit,
    follow,
    units: computed(() => [...new Set([...field().units, unit.value])]),
    commit: (): void => write(field(), together(typed.value, unit.value)),
  };
}
