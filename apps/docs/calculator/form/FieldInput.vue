<script setup lang="ts">
import { computed } from 'vue';
import FieldActions from './FieldActions.vue';
import type { Input } from './fields.js';
import { controlId, useForm, useTyping } from './form-state.js';
import { isNumeral } from './quantity.js';

const { field, within } = defineProps<{ field: Input; within: string }>();
const { faults, remarks, focused, write } = useForm();
const { typed, unit, units, commit, follow } = useTyping(() => field);

const ownValues = '(own values)';
const control = computed(() => ({
  id: controlId(field.name),
  'aria-label': `${within} ${field.label}`.trim(),
  'aria-describedby': 'field_help',
  'aria-invalid': faults(field).length > 0,
}));
const listed = computed(() => [...field.words, ...(field.grades ?? []).flatMap(({ names }) => names)]);
const choose = (value: string): void => write(field, value === ownValues ? { kind: 'solid' } : value);
</script>

<template>
  <div class="field" :class="{ remarked: remarks(field).length > 0 }" @focusin="focused = field">
    <label :for="control.id">{{ field.label }}</label>
    <div class="control">
      <select
        v-if="field.closed || field.grades"
        v-bind="control"
        :value="field.value"
        @change="choose(($event.target as HTMLSelectElement).value)"
      >
        <option value="">–</option>
        <option v-if="field.value && !listed.includes(field.value)">{{ field.value }}</option>
        <option v-for="word in field.words" :key="word" :value="word">
          {{ { true: 'yes', false: 'no' }[word] ?? word }}
        </option>
        <option v-if="field.grades" :value="ownValues">Own values…</option>
        <optgroup v-for="{ title, names } in field.grades" :key="title" :label="title">
          <option v-for="name in names" :key="name">{{ name }}</option>
        </optgroup>
      </select>
      <template v-else>
        <input
          v-model="typed"
          v-bind="control"
          :list="field.words.length > 0 ? `words-${field.name}` : undefined"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          @input="commit"
          @blur="follow"
        />
        <datalist v-if="field.words.length > 0" :id="`words-${field.name}`">
          <option v-for="word in field.words" :key="word" :value="word" />
        </datalist>
        <select
          v-if="field.units.length > 0 && (!typed || isNumeral(typed))"
          v-model="unit"
          class="unit"
          :aria-label="`Unit of ${control['aria-label']}`"
          @change="commit"
        >
          <option v-for="name in units" :key="name" :value="name">{{ name || 'unit?' }}</option>
        </select>
      </template>
    </div>
    <FieldActions :field="field" />
  </div>
</template>
