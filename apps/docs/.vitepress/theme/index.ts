import { stylesheet } from '@timbercodes/report/html';
import { defineClientComponent, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { h } from 'vue';
import './site.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'layout-top': () => h('style', { innerHTML: stylesheet }) }),
  enhanceApp({ app }) {
    app.component(
      'TimberCalculator',
      defineClientComponent(() => import('../../calculator/TimberCalculator.vue')),
    );
    app.component(
      'TestResults',
      defineClientComponent(() => import('../../calculator/TestResults.vue')),
    );
  },
} satisfies Theme;
