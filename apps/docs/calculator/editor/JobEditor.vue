<script setup lang="ts">
import type { Issue } from '@timbercodes/units';
import { onMounted, onUnmounted, useTemplateRef, watchEffect } from 'vue';
import { useSession } from '../session.js';
import { createEditor } from './editor.js';

const { target = undefined } = defineProps<{ target?: Issue }>();
const { text, vocabulary, issues, calculated, busy } = useSession();
const box = useTemplateRef('box');

onMounted(() => {
  if (!box.value || !vocabulary.value) return;
  const editor = createEditor(box.value, text.value, vocabulary.value, (now) => (text.value = now));
  watchEffect(() => editor.setText(text.value));
  watchEffect(() => {
    if (busy.value) return;
    if (issues.value.length > 0) editor.mark(issues.value, 'error');
    else editor.mark(calculated.value?.remarks ?? [], 'warning');
  });
  watchEffect(() => target?.line && editor.goTo(target.line));
  onUnmounted(editor.destroy);
});
</script>

<template>
  <div ref="box" class="job-editor" />
  <p class="help">Ctrl+Space lists the fields or values that fit. F8 goes to the next fault.</p>
</template>
