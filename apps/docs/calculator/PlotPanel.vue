<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { codeKeys } from '../schema/forms.js';
import IssueList from './IssueList.vue';
import { plotInputs } from './plot-inputs.js';
import ReportHtml from './ReportHtml.vue';
import { useSession } from './session.js';
import { useTask } from './task.js';

const { work, element, index, vocabulary } = useSession();
const inputs = computed(() => plotInputs(element.value, codeKeys(vocabulary.value?.schema ?? {})));
const chosen = ref<string>();
const input = computed(
  () =>
    inputs.value.find(({ field }) => field === chosen.value) ??
    inputs.value.find(({ field }) => /^(span|height|layers)/.test(field)) ??
    inputs.value[0],
);
const [from, to] = [ref(''), ref('')];
watch(
  () => `${index.value} ${input.value?.field}`,
  () => ([from.value, to.value] = [input.value?.from ?? '', input.value?.to ?? '']),
  { immediate: true },
);
const {
  value: html,
  issues,
  busy,
} = useTask(
  () =>
    input.value &&
    ([
      work.value,
      `elements[${index.value}].${input.value.field}=${from.value}..${to.value}`,
      input.value.label,
    ] as const),
  (runner, request) => runner.run('plot', ...request),
);
</script>

<template>
  <div class="study" :aria-busy="busy">
    <div v-if="input" class="bar">
      <label class="inline">
        Vary
        <select :value="input.field" aria-label="Vary" @change="chosen = ($event.target as HTMLSelectElement).value">
          <option v-for="{ field, label } in inputs" :key="field" :value="field">{{ label }}</option>
        </select>
      </label>
      <label class="inline">from <input v-model="from" size="7" /></label>
      <label class="inline">to <input v-model="to" size="7" /></label>
    </div>
    <p v-else class="empty">This element has no number to vary.</p>
    <IssueList :issues="issues" />
    <ReportHtml :html="html ?? ''" />
  </div>
</template>
