<script setup lang="ts">
import type { Field } from './fields.js';
import { useForm } from './form-state.js';

const { field } = defineProps<{ field: Field }>();
const { edit, remove } = useForm();
</script>

<template>
  <span class="actions">
    <slot />
    <button
      v-if="field.byCode"
      class="quiet by-code"
      :aria-label="`${field.label}: ${field.byCode.label}`"
      @click="edit(field.byCode.edit)"
    >
      {{ field.byCode.label }}
    </button>
    <button
      v-if="field.removable"
      class="quiet remove"
      :aria-label="`Remove ${field.label}`"
      title="Remove"
      @click="remove(field)"
    >
      ×
    </button>
  </span>
</template>
