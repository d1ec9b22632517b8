<script setup lang="ts">
import { provide } from 'vue';
import { useSession } from '../session.js';
import FieldGroup from './FieldGroup.vue';
import { createForm, formKey } from './form-state.js';

const session = useSession();
const state = createForm(session);
provide(formKey, state);
const { form, focused, faults, remarks } = state;
const { elements, element, idOf, show } = session;
</script>

<template>
  <div class="job-form">
    <label v-if="elements.length > 1" class="inline">
      Element
      <select :value="idOf(element)" @change="show(($event.target as HTMLSelectElement).value)">
        <option v-for="(one, at) in elements" :key="at">{{ idOf(one) }}</option>
      </select>
    </label>
    <template v-if="form">
      <FieldGroup :key="form.name + form.label" :group="form" top />
      <p id="field_help" class="help">
        <template v-if="focused">
          <b>{{ focused.label }}</b>
          <span v-if="faults(focused).length > 0" class="fail">{{ faults(focused).join(' ') }}</span>
          <span v-else
            >{{ focused.help }} <span class="incomplete">{{ remarks(focused)[0] }}</span></span
          >
        </template>
        <template v-else>{{ form.help }}.</template>
      </p>
    </template>
    <p v-else-if="session.vocabulary.value" class="empty">
      The form cannot show this job: its text has a fault, names no element with a type, or is very long. Work on it
      under Text.
    </p>
  </div>
</template>
