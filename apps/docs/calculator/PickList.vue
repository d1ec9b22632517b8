<script setup lang="ts">
// A button that opens a list. Unlike a select, it does nothing until an entry is pressed.
import { nextTick, ref, useTemplateRef } from 'vue';

defineProps<{
  label: string;
  name?: string;
  quiet?: boolean;
  choices: readonly { name: string; label: string; help?: string }[];
}>();
const emit = defineEmits<{ pick: [name: string] }>();
const dialog = useTemplateRef('dialog');
const [open, filter] = [ref(false), ref('')];

async function show(): Promise<void> {
  [open.value, filter.value] = [true, ''];
  await nextTick();
  dialog.value?.showModal();
}
function pick(name: string): void {
  dialog.value?.close();
  emit('pick', name);
}
const matches = (text: string): boolean => text.toLowerCase().includes(filter.value.trim().toLowerCase());
</script>

<template>
  <button :class="{ quiet }" :aria-label="name" aria-haspopup="dialog" @click="show">{{ label }}</button>
  <dialog v-if="open" ref="dialog" :aria-label="name ?? label" @close="open = false" @click.self="dialog?.close()">
    <header>
      <input v-model="filter" :placeholder="`${name ?? label}: type to find one`" aria-label="Find" />
      <button @click="dialog?.close()">Close</button>
    </header>
    <div class="choices">
      <template v-for="choice in choices" :key="choice.name">
        <button v-if="matches(`${choice.label} ${choice.help ?? ''}`)" @click="pick(choice.name)">
          <b>{{ choice.label }}</b> <small>{{ choice.help }}</small>
        </button>
      </template>
    </div>
  </dialog>
</template>
