<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { examples, starts } from './examples.js';
import { useJobFiles } from './job-files.js';
import PickList from './PickList.vue';
import { useSession } from './session.js';

const session = useSession();
const { notice, previous, replace, issues, tables, vocabulary } = session;
const { openExample, open, save, share, deliver } = useJobFiles(session);
const choices = examples.map(({ name, title }) => ({ name, label: title, help: name }));
const chooser = useTemplateRef('chooser');

async function openChosen(): Promise<void> {
  const [file] = chooser.value?.files ?? [];
  if (file) await open(file);
  if (chooser.value) chooser.value.value = '';
}
</script>

<template>
  <div class="bar" :inert="!vocabulary">
    <span class="joined" role="group" aria-label="Start a job">
      <button v-for="(name, label) in starts" :key="name" @click="openExample(name)">{{ label }}</button>
    </span>
    <PickList label="Examples" :choices="choices" @pick="openExample" />
    <button v-if="previous" class="quiet" @click="replace(previous)">Back to the job before</button>
    <span class="joined last" role="group" aria-label="The job">
      <button title="A job, a sheet, or a table of forces" @click="chooser?.click()">Open</button>
      <button @click="save">Save</button>
      <button @click="share">Copy link</button>
    </span>
    <span class="joined" role="group" aria-label="Download">
      <button class="main" :disabled="issues.length > 0" @click="deliver('sheet')">↓ Sheet</button>
      <button :disabled="issues.length > 0" @click="deliver('spreadsheet')">↓ Spreadsheet</button>
    </span>
    <input ref="chooser" type="file" hidden accept=".yaml,.yml,.json,.html,.txt,.csv,.tsv,.xlsx" @change="openChosen" />
  </div>
  <template v-for="(table, role) in tables" :key="role">
    <p v-if="table" class="attached">
      With the {{ role }} in <b>{{ table.name }}</b>
      <button class="quiet" @click="tables = { ...tables, [role]: undefined }">Remove the table</button>
    </p>
  </template>
  <div role="status">
    <p v-if="notice" class="notice" :class="{ alert: notice.alert }">
      <span>{{ notice.text }}</span>
      <input
        v-if="notice.link"
        :value="notice.link"
        readonly
        aria-label="Link to this job"
        @focus="($event.target as HTMLInputElement).select()"
      />
      <button class="quiet remove last" aria-label="Dismiss" @click="notice = undefined">×</button>
    </p>
  </div>
</template>
