<script setup lang="ts">
import type { Issue } from '@timbercodes/units';
import { defineAsyncComponent, provide, ref, shallowRef, watch } from 'vue';
import './calculator.css';
import CodePicker from './CodePicker.vue';
import CodeVerdicts from './CodeVerdicts.vue';
import { focusField } from './form/form-state.js';
import JobForm from './form/JobForm.vue';
import IssueList from './IssueList.vue';
import JobToolbar from './JobToolbar.vue';
import PlotPanel from './PlotPanel.vue';
import ReportHtml from './ReportHtml.vue';
import { createSession, sessionKey } from './session.js';
import SizePanel from './SizePanel.vue';
import { keep, recall } from './storage.js';
import TabList from './TabList.vue';

const JobEditor = defineAsyncComponent(() => import('./editor/JobEditor.vue'));

const session = createSession();
provide(sessionKey, session);
const { calculated, issues, busy, vocabulary } = session;

const input = ref(recall('input') === 'Text' ? 'Text' : 'Form');
const output = ref('Checks');
const target = shallowRef<Issue>();
watch(input, (now) => {
  keep('input', now);
  if (now === 'Form') target.value = undefined;
});

function goTo(issue: Issue): void {
  if (input.value === 'Form' && focusField(issue.path)) return;
  [input.value, target.value] = ['Text', { ...issue }];
}
</script>

<template>
  <section class="calculator" aria-label="Calculator" :aria-busy="busy">
    <JobToolbar />
    <CodePicker />
    <div class="panes">
      <div class="input pane">
        <TabList v-model="input" :tabs="['Form', 'Text']" label="The job as" />
        <div role="tabpanel" :aria-label="input">
          <JobForm v-if="input === 'Form'" />
          <JobEditor v-else-if="vocabulary" :target="target" />
        </div>
      </div>
      <div class="output">
        <CodeVerdicts />
        <div class="outcome">
          <IssueList :issues="issues" leads @go="goTo" />
          <div
            v-if="calculated && calculated.drawings.length > 0"
            class="drawings"
            :class="{ outdated: issues.length > 0 }"
          >
            <ReportHtml v-for="{ title, svg } in calculated.drawings" :key="title" :html="svg" :title="title" />
            <small v-if="calculated.verdicts.length > 1">Drawn for {{ calculated.drawnFor }}</small>
          </div>
          <TabList v-model="output" :tabs="['Checks', 'Find the size', 'Plot']" label="Results" />
          <div role="tabpanel" :aria-label="output">
            <ReportHtml
              v-show="output === 'Checks' && issues.length === 0"
              class="checks"
              :html="calculated?.html ?? ''"
            />
            <p v-if="output === 'Checks' && issues.length > 0" class="empty">
              Nothing is checked until the job is mended.
            </p>
            <SizePanel v-if="output === 'Find the size'" />
            <PlotPanel v-if="output === 'Plot'" />
          </div>
        </div>
      </div>
    </div>
  </section>
</template>
