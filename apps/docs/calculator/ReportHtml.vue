<script setup lang="ts">
// Shows HTML from @timbercodes/report, which escapes all text. What the reader has opened stays open as the job changes.
import { useTemplateRef, watchPostEffect } from 'vue';

const { html } = defineProps<{ html: string }>();
const box = useTemplateRef('box');
const opened = new Set<string>();
const named = (): HTMLDetailsElement[] => [
  ...(box.value?.querySelectorAll<HTMLDetailsElement>('details[data-name]') ?? []),
];

watchPostEffect(() => {
  if (!box.value) return;
  for (const { dataset, open } of named()) opened[open ? 'add' : 'delete'](dataset['name'] ?? '');
  box.value.innerHTML = html;
  for (const details of named()) details.open ||= opened.has(details.dataset['name'] ?? '');
});
</script>

<template>
  <div ref="box" class="timber" />
</template>
