import { afterEach, expect, test, vi } from 'vitest';
import { clearProgress, progressBar } from './progress.js';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test('a bar fits its terminal, keeps an id as text, and is erased although its work stops short', () => {
  const written = [];
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
  vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY: true, columns: 60, write: (text) => written.push(text) });
  const show = progressBar();
  show('too soon', 0.1);
  vi.advanceTimersByTime(400);
  show(`Spans of \u001b[2J${'J'.repeat(80)}`, 0.5);
  clearProgress();
  clearProgress();
  const erase = '\r\u001b[K';
  expect(written).toEqual([expect.stringMatching(/J \[#{12}-{12}\] 50 %$/), erase]);
  expect(written[0]).toHaveLength(erase.length + 59);
  expect(written[0]).not.toContain('\u001b[2J');
});
