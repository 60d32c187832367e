import { TriangleAlert } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import type { Span } from '../../../language/syntax/span';
import { editorText } from '../../../notebook/document';
import type { CellFailure } from '../../../worker/protocol';
import { useTheme } from '../../kit/theme/theme';
import { useWantedSpan } from '../../state/notebook/caret';
import type { EditorCommand } from '../../state/notebook/editing';
import { applyTheme, BARE, fontOf, PANE } from './appearance';
import { type Diagnosis, diagnose } from './diagnose';
import { fitToText } from './fit';
import { failureSpan, highlights } from './highlight';
import { bindKeys } from './keys';
import { notebookFunctions, useHelp, useScope } from './knowledge';
import { scopes } from './language';
import { modelFor, showText } from './models';
import { editor, MarkerSeverity, rangeOf } from './monaco';
import { bindNavigation } from './navigation';
import { useVariableNames } from './useVariableNames';
import './code.css';
import './editor.css';

interface Props {
  readonly cellId: string;
  readonly value: string;
  readonly error?: CellFailure;
  /** The editor takes the keyboard whenever this turns true. */
  readonly autoFocus: boolean;
  readonly initialSelection?: Span;
  /** For a whole file: it fills its host, scrolls by itself and numbers its lines. */
  readonly pane?: boolean;
  readonly onChange: (value: string) => void;
  readonly onCommand: (command: EditorCommand) => void;
}

interface Parts {
  readonly view: editor.IStandaloneCodeEditor;
  readonly model: editor.ITextModel;
  readonly colours: editor.IEditorDecorationsCollection;
}

/** Half-typed code is always wrong, so the checks wait for a pause. */
const PAUSE_MS = 450;
/** A syntax error is put into words only once the user seems to be stuck on it. */
const STUCK_MS = 1800;

export default function CodeEditor(props: Props): ReactElement {
  const { cellId, value, error, autoFocus, initialSelection, pane } = props;
  const host = useRef<HTMLDivElement>(null);
  const parts = useRef<Parts>(undefined);
  const [checked, setChecked] = useState<Diagnosis & { readonly source: string }>();
  const [stuckOn, setStuckOn] = useState<string>();
  const theme = useTheme();
  const names = useVariableNames();
  const { scope, current } = useScope(cellId);
  useHelp();

  useLayoutEffect(() => applyTheme(theme), [theme]);

  const onEdit = useEffectEvent((text: string) => text !== editorText(value) && props.onChange(text));
  const onCommand = useEffectEvent(props.onCommand);
  const open = useEffectEvent((element: HTMLElement, id: string): Parts => {
    const model = modelFor(id, value);
    const dimension = { width: element.clientWidth, height: 0 };
    const ariaLabel = 'Code. Shift+Enter runs it, and Escape leaves the editor.';
    const view = editor.create(element, {
      ...BARE,
      ...fontOf(element),
      ...(pane ? PANE : { dimension }),
      model,
      ariaLabel,
    });
    if (initialSelection) view.setSelection(rangeOf(model, initialSelection));
    if (initialSelection && pane)
      view.revealRangeInCenter(rangeOf(model, initialSelection), editor.ScrollType.Immediate);
    return { view, model, colours: view.createDecorationsCollection() };
  });

  useLayoutEffect(() => {
    const element = host.current as HTMLElement;
    parts.current = open(element, cellId);
    const { view, model } = parts.current;
    const endings = [
      bindKeys(view, (command) => onCommand(command)),
      ...(pane ? [] : [fitToText(view, element), bindNavigation(view, cellId)]),
    ];
    view.onDidChangeModelContent(() => onEdit(model.getValue()));
    return () => {
      for (const end of endings) end();
      view.dispose();
    };
  }, [cellId, pane]);

  useLayoutEffect(() => {
    const { model, colours } = parts.current as Parts;
    showText(model, value);
    const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
    colours.set(
      highlights(model.getValue(), names).map((colour) => ({
        range: rangeOf(model, colour),
        options: { inlineClassName: colour.className, stickiness },
      })),
    );
  }, [value, names]);

  useLayoutEffect(() => {
    const { view } = parts.current as Parts;
    if (autoFocus && !view.hasWidgetFocus()) view.focus();
  }, [autoFocus]);

  useWantedSpan(cellId, host, value, (span) => {
    const { view, model } = parts.current as Parts;
    view.setSelection(rangeOf(model, span));
    view.focus();
  });

  useEffect(() => {
    const { model } = parts.current as Parts;
    scopes.set(model, scope);
    const timer = setTimeout(() => {
      const functions = new Set(notebookFunctions().map(({ name }) => name));
      setChecked({ source: value, ...diagnose(model.getValue(), current ? scope.above : undefined, functions) });
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value, scope, current]);

  useEffect(() => {
    const { model } = parts.current as Parts;
    const marker = (span: Span, message: string, severity: MarkerSeverity): editor.IMarkerData => ({
      ...rangeOf(model, span),
      message,
      severity,
    });
    const { syntax, mismatches = [] } = checked?.source === value ? checked : {};
    const markers = error
      ? [marker(failureSpan(model.getValue(), error), error.message, MarkerSeverity.Error)]
      : [...(syntax ? [syntax] : []), ...mismatches].map((problem) =>
          marker(problem, problem.message, problem === syntax ? MarkerSeverity.Error : MarkerSeverity.Warning),
        );
    editor.setModelMarkers(model, 'rowspace', markers);
  }, [error, checked, value]);

  useEffect(() => {
    const timer = setTimeout(() => setStuckOn(value), STUCK_MS);
    return () => clearTimeout(timer);
  }, [value]);

  const syntax = stuckOn === checked?.source ? checked?.syntax : undefined;
  const problem = error ? undefined : (syntax ?? checked?.mismatches[0]);
  return (
    <>
      <div ref={host} className="code-editor" />
      <div role="status">
        {problem && (
          <p className="code-warning" data-syntax={problem === syntax || undefined}>
            <TriangleAlert aria-hidden />
            {problem.message}
          </p>
        )}
      </div>
    </>
  );
}
