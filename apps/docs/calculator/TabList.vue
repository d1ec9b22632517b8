<script setup lang="ts">
const { tabs } = defineProps<{ tabs: readonly string[]; label: string }>();
const chosen = defineModel<string>({ required: true });

function step(event: KeyboardEvent, by: number): void {
  const next = (tabs.indexOf(chosen.value) + by + tabs.length) % tabs.length;
  chosen.value = tabs[next] as string;
  ((event.currentTarget as HTMLElement).children[next] as HTMLElement).focus();
}
</script>

<template>
  <div role="tablist" :aria-label="label" @keydown.left="step($event, -1)" @keydown.right="step($event, 1)">
    <button
      v-for="tab in tabs"
      :key="tab"
      role="tab"
      :aria-selected="tab === chosen"
      :tabindex="tab === chosen ? 0 : -1"
      @click="chosen = tab"
    >
      {{ tab }}
    </button>
  </div>
</template>
