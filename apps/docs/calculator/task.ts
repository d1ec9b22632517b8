import type { Issue } from '@timbercodes/units';
import { onScopeDispose, ref, shallowRef, watch } from 'vue';
import type { Answer } from './engine/tasks.js';
import { Runner } from './runner.js';

/** The pause in typing after which longer work starts, in ms. */
const pause = 300;

/** Work in a worker of its own, done again whenever its input changes. It has no value while it is refused. */
export function useTask<Input, T>(
  input: () => Input | undefined,
  start: (runner: Runner, input: Input) => Promise<Answer<T> | undefined>,
) {
  const runner = new Runner();
  const value = shallowRef<T>();
  const issues = shallowRef<readonly Issue[]>([]);
  const busy = ref(false);
  watch(
    input,
    (now, _, onCleanup) => {
      let wanted = true;
      const timer = setTimeout(async () => {
        const answer = now === undefined ? undefined : await start(runner, now);
        if (wanted) [value.value, issues.value, busy.value] = [answer?.value, answer?.issues ?? [], false];
      }, pause);
      busy.value = true;
      onCleanup(() => {
        wanted = false;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );
  onScopeDispose(() => runner.stop());
  return { value, issues, busy };
}
