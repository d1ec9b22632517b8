import { perform } from './tasks.js';

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof perform>>) => postMessage(perform(...data)));
