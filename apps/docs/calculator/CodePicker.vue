<script setup lang="ts">
import { computed, reactive, watch } from 'vue';
import { codeNamed, ticking } from './codes.js';
import PickList from './PickList.vue';
import { useSession } from './session.js';

const { vocabulary, codes, data, edit, units } = useSession();

// A code that was ticked stays in the row, so that it can be ticked again.
const seen = reactive(new Set<string>());
watch(codes, (now) => now.forEach((code) => seen.add(code)), { immediate: true });
const isNear = (id: string): boolean => seen.has(id) || !!vocabulary.value?.defaultCodes.includes(id);
const near = computed(() => vocabulary.value?.codes.filter(({ id }) => isNear(id)) ?? []);
const others = computed(() =>
  (vocabulary.value?.codes ?? [])
    .filter(({ id }) => !isNear(id))
    .map(({ id, name }) => ({ name: id, label: id, help: name })),
);

function toggle(id: string): void {
  const known = codes.value.filter((code) => vocabulary.value && codeNamed(vocabulary.value, code));
  if (data.value)
    edit(...ticking(data.value, known.includes(id) ? known.filter((code) => code !== id) : [...known, id]));
}
</script>

<template>
  <div class="bar" role="group" aria-label="Codes">
    <label v-for="{ id, name, edition } in near" :key="id" class="chip" :title="`${name}: ${edition}`">
      <input
        type="checkbox"
        :aria-label="id"
        :checked="codes.includes(id)"
        :disabled="!data || codes.join() === id"
        @change="toggle(id)"
      />
      <b>{{ id }}</b> <small>{{ name.split(',')[id.includes(':') ? 1 : 0] ?? name }}</small>
    </label>
    <PickList v-if="data" label="More codes" :choices="others" @pick="toggle" />
    <label class="inline last">
      Results in
      <select v-model="units">
        <option :value="undefined">the first code’s units</option>
        <option value="si">SI units</option>
        <option value="us">US units</option>
      </select>
    </label>
  </div>
</template>
