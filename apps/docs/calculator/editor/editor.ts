import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Issue } from '@timbercodes/units';
import type { Vocabulary } from '../engine/vocabulary.js';
import { completionsAt } from './completion.js';

/** Completion reads the text above the cursor at each word, which a longer job would make slow. */
const longestCompleted = 200_000;

const colours = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: 'var(--vp-c-brand-1)' },
  { tag: tags.comment, color: 'var(--vp-c-text-2)', fontStyle: 'italic' },
  { tag: [tags.punctuation, tags.labelName], color: 'var(--vp-c-text-2)' },
]);

export function createEditor(
  parent: HTMLElement,
  doc: string,
  vocabulary: Vocabulary,
  changed: (text: string) => void,
) {
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      [lineNumbers(), lintGutter(), highlightActiveLine(), history(), bracketMatching(), closeBrackets()],
      [yaml(), syntaxHighlighting(colours), EditorView.lineWrapping],
      autocompletion({
        icons: false,
        override: [
          ({ state, pos, explicit }) => {
            const text = state.doc.length > longestCompleted ? '' : state.doc.toString();
            const found = text ? completionsAt(text, pos, vocabulary) : undefined;
            const wanted = found && (explicit || found.from < pos || text.endsWith(': ', pos));
            return wanted ? { ...found, validFor: /^[\w./() -]*$/ } : null;
          },
        ],
      }),
      // Tab leaves the editor unless it takes a completion.
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...searchKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      EditorView.contentAttributes.of({ 'aria-label': 'The job as text' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
    ],
  });
  const lineAt = (number: number) => view.state.doc.line(Math.min(number, view.state.doc.lines));

  return {
    destroy: (): void => view.destroy(),

    setText(insert: string): void {
      const { doc: now } = view.state;
      if (insert !== now.toString()) view.dispatch({ changes: { from: 0, to: now.length, insert } });
    },

    mark(issues: readonly Issue[], severity: Diagnostic['severity']): void {
      const diagnostics = issues.map(({ path, message, line = 1 }) => {
        const { from, to, text } = lineAt(line);
        const field = path.replace(/^elements\[\d+\]\./, '');
        return {
          from: Math.min(to, from + Math.max(0, text.search(/\S/))),
          to,
          severity,
          message: field ? `${field}: ${message}` : message,
        };
      });
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },

    goTo(line: number): void {
      view.dispatch({ selection: { anchor: lineAt(line).to }, scrollIntoView: true });
      view.focus();
    },
  };
}
