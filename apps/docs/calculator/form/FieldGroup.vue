<script setup lang="ts">
import PickList from '../PickList.vue';
import FieldActions from './FieldActions.vue';
import FieldInput from './FieldInput.vue';
import type { Group } from './fields.js';
import { useForm } from './form-state.js';

const { group, within = '', top } = defineProps<{ group: Group; within?: string; top?: boolean }>();
const { append, reveal, faults } = useForm();
const inner = (): string => (top ? '' : group.sort === 'list' ? within : `${within} ${group.label}`.trim());
</script>

<template>
  <div
    role="group"
    :aria-label="group.label"
    class="group"
    :class="[group.sort, { top, faulty: faults(group).length > 0 }]"
  >
    <span v-if="!top" class="legend" :title="group.help">{{ group.label }}</span>
    <div class="fields">
      <template v-for="field in group.fields" :key="field.name">
        <FieldInput v-if="field.sort === 'input'" :field="field" :within="inner()" />
        <FieldGroup v-else :group="field" :within="inner()" />
      </template>
    </div>
    <FieldActions :field="group">
      <button v-for="action in group.append" :key="action.label" class="quiet" @click="append(action)">
        + {{ action.label }}
      </button>
      <PickList
        v-if="group.more.length > 0"
        :label="top ? '+ Add a field' : '+ field'"
        :name="`Add a field to ${group.label}`"
        :quiet="!top"
        :choices="group.more"
        @pick="reveal"
      />
    </FieldActions>
  </div>
</template>
