<script setup lang="ts">
import IssueList from './IssueList.vue';
import ReportHtml from './ReportHtml.vue';
import { useSession } from './session.js';
import { useTask } from './task.js';

const { work, data, edit } = useSession();
const {
  value: sizes,
  issues,
  busy,
} = useTask(
  () => work.value,
  (runner, now) => runner.run('findSizes', now),
);
</script>

<template>
  <div class="study" :aria-busy="busy">
    <div class="bar">
      <span>{{ busy ? 'Trying stock sizes…' : 'The lightest stock size that passes every check.' }}</span>
      <button
        v-if="sizes && data"
        class="main last"
        :disabled="busy || sizes.edits.length === 0"
        @click="edit(...sizes.edits)"
      >
        Use these sizes
      </button>
    </div>
    <IssueList :issues="issues" />
    <ReportHtml :html="sizes?.html ?? ''" />
  </div>
</template>
