<script setup lang="ts">
import { useSession } from './session.js';

const { calculated, issues, codes, show } = useSession();
const marks = { pass: '✓', fail: '✗', incomplete: '?' };
</script>

<template>
  <div class="summary">
    <div
      v-if="calculated && calculated.elements.length > 1 && issues.length === 0"
      class="elements"
      role="group"
      aria-label="Elements"
    >
      <button
        v-for="{ id, status } in calculated.elements"
        :key="id"
        :aria-pressed="id === calculated.id"
        :aria-label="`${id}: ${status}`"
        @click="show(id)"
      >
        <span :class="status">{{ marks[status] }}</span> {{ id }}
      </button>
    </div>
    <div class="verdicts" aria-live="polite" aria-label="Utilisation under each code" role="group">
      <template v-if="calculated && issues.length === 0">
        <div
          v-for="{ code, status, utilisation, shown, governing } in calculated.verdicts"
          :key="code"
          class="verdict"
          :class="status"
          :data-code="code"
          :data-utilisation="utilisation"
        >
          <b>{{ code }}</b>
          <strong>{{ shown }}</strong>
          <span class="gauge"><span :style="{ width: `${100 * Math.min(utilisation ?? 0, 1)}%` }" /></span>
          <small
            ><span :class="status">{{ status }}</span> <span>{{ governing }}</span></small
          >
        </div>
      </template>
      <template v-else>
        <div v-for="code in codes" :key="code" class="verdict">
          <b>{{ code }}</b> <strong>–</strong> <span class="gauge" />
          <small>{{ issues.length > 0 ? 'no result' : 'working…' }}</small>
        </div>
      </template>
    </div>
  </div>
</template>
