<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import './calculator.css';
import { download } from './download.js';
import { exampleFile } from './examples.js';
import IssueList from './IssueList.vue';
import ReportHtml from './ReportHtml.vue';
import { keep, recall } from './storage.js';
import { useTask } from './task.js';

const text = ref(recall('tests') ?? '');
watch(text, (now) => keep('tests', now));
const [column, by, method, unit] = [ref<string>(), ref<string>(), ref<string>(), ref('')];

const table = useTask(
  () => text.value.trim() || undefined,
  (runner) => runner.run('testChoices', text.value),
);
const columns = computed(() => table.value.value?.columns ?? []);
const among = (name?: string): string | undefined => columns.value.find((one) => one === name);
const {
  value: report,
  issues,
  busy,
} = useTask(
  () =>
    table.value.value && (columns.value.length === 1 || among(column.value))
      ? {
          text: text.value,
          column: among(column.value),
          by: among(by.value),
          method: method.value,
          unit: unit.value.trim() || undefined,
        }
      : undefined,
  (runner, pasted) => runner.run('characteristic', pasted),
);

function tryExample(): void {
  [text.value, column.value, unit.value] = [exampleFile('tests/spruce.csv') ?? '', 'fm', ''];
}
</script>

<template>
  <section class="calculator tests" aria-label="Test results" :aria-busy="busy">
    <div>
      <textarea
        v-model="text"
        rows="9"
        wrap="off"
        spellcheck="false"
        aria-label="Pasted test results"
        :placeholder="'fm [MPa]\n41.2\n36.8\n52.5\n…'"
      />
      <div class="bar">
        <button v-if="!text" @click="tryExample">Try an example</button>
        <template v-if="columns.length > 1">
          <label class="inline"
            >Column
            <select v-model="column" aria-label="Column of results">
              <option :value="undefined">choose…</option>
              <option v-for="name in columns" :key="name">{{ name }}</option>
            </select></label
          >
          <label class="inline"
            >Group by
            <select v-model="by">
              <option :value="undefined">nothing</option>
              <option v-for="name in columns" :key="name">{{ name }}</option>
            </select></label
          >
        </template>
        <template v-if="table.value.value">
          <label class="inline"
            >Method
            <select v-model="method">
              <option :value="undefined">all, side by side</option>
              <option v-for="name in table.value.value.methods" :key="name">{{ name }}</option>
            </select></label
          >
          <label class="inline">Unit <input v-model="unit" size="9" placeholder="as headed" /></label>
        </template>
        <button
          v-if="report"
          class="main"
          :disabled="busy"
          @click="download(report.sheet, 'characteristic values', 'html')"
        >
          ↓ Report
        </button>
      </div>
    </div>
    <div class="study" :aria-busy="busy">
      <IssueList :issues="[...table.issues.value, ...issues]" />
      <p v-if="columns.length > 1 && !among(column)" class="empty">Choose the column that holds the results.</p>
      <ReportHtml :html="report?.html ?? ''" />
    </div>
  </section>
</template>
