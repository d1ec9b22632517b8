<script setup lang="ts">
import type { Issue } from '@timbercodes/units';

defineProps<{ issues: readonly Issue[]; leads?: boolean }>();
defineEmits<{ go: [issue: Issue] }>();
const most = 20;
</script>

<template>
  <ul v-if="issues.length > 0" class="issues" role="alert">
    <li v-for="(issue, at) in issues.slice(0, most)" :key="at">
      <button v-if="issue.line && leads" class="quiet" @click="$emit('go', issue)">Line {{ issue.line }}</button>
      <code v-if="issue.path">{{ issue.path }}</code> {{ issue.message }}
    </li>
    <li v-if="issues.length > most">And {{ issues.length - most }} more.</li>
  </ul>
</template>
