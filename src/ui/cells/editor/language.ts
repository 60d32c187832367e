// The language as Monaco sees it: brackets and indentation, completion, signature help and hover.
import { KEYWORDS } from '../../../language/syntax/lexer';
import type { HelpEntry, VariableSummary } from '../../../worker/protocol';
import { expectsName, nameAt, namesIn, openCalls, parameterSpans } from './context';
import { fieldOffers } from './fields';
import { knownFunctions, type Scope } from './knowledge';
import { type editor, languages, rangeOf } from './monaco';

export const LANGUAGE = 'rowspace';

/** The variables around each cell. Its editor keeps this up to date. */
export const scopes = new WeakMap<editor.ITextModel, Scope>();

const variableIn = (model: editor.ITextModel, side: keyof Scope, name: string): VariableSummary | undefined =>
  scopes.get(model)?.[side].find((variable) => variable.name === name);

/** Markdown that shows `text` as it is, whatever it holds. */
const prose = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
const codeBlock = (text: string): string => text.replace(/^/gm, '    ');

function sizeAndClass({ shape, traits, className }: VariableSummary): string {
  return [shape.join('×'), ...traits, className].join(' ');
}

function variableText(variable: VariableSummary, when = ''): { value: string } {
  return { value: `**${prose(variable.name)}** ${sizeAndClass(variable)}${when}\n\n${codeBlock(variable.preview)}` };
}

function helpText({ forms, summary }: HelpEntry): { value: string } {
  return { value: `${prose(summary)}\n\n${codeBlock(forms.join('\n'))}` };
}

languages.register({ id: LANGUAGE });

languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: '%' },
  wordPattern: /[A-Za-z_]\w*|\d[\w.]*/,
  brackets: [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ],
  colorizedBracketPairs: [],
  indentationRules: {
    increaseIndentPattern:
      /^\s*(if|elseif|else|for|parfor|while|switch|case|otherwise|try|catch|function|unwind_protect\w*)\b(?!.*[,;]\s*end\w*\s*[,;]?\s*(%.*)?$)/,
    decreaseIndentPattern:
      /^\s*(end(if|for|parfor|while|switch|function|_try_catch|_unwind_protect)?|elseif|else|case|otherwise|catch|unwind_protect_cleanup)\b/,
  },
});

languages.registerCompletionItemProvider(LANGUAGE, {
  provideCompletionItems(model, position) {
    const [source, offset] = [model.getValue(), model.getOffsetAt(position)];
    if (!expectsName(source, offset)) return { suggestions: [] };
    const range = rangeOf(model, { start: offset - model.getWordUntilPosition(position).word.length, end: offset });
    const { Variable, Function: Callable, Keyword } = languages.CompletionItemKind;
    const used = namesIn(source, offset);
    const offered = new Map<string, languages.CompletionItem>();
    const offer = (
      name: string,
      kind: languages.CompletionItemKind,
      description?: string,
      documentation?: { value: string },
    ): void => {
      if (offered.has(name)) return;
      const sortText = `${kind === Variable ? 0 : 1}${String(name.length).padStart(2, '0')}${name}`;
      offered.set(name, {
        label: { label: name, description },
        insertText: name,
        kind,
        range,
        sortText,
        documentation,
      });
    };
    const { above = [], own = [] } = scopes.get(model) ?? {};
    for (const variable of [...above, ...own.filter(({ name }) => used.includes(name))]) {
      offer(variable.name, Variable, sizeAndClass(variable), { value: codeBlock(variable.preview) });
    }
    for (const entry of knownFunctions().values()) offer(entry.name, Callable, entry.summary, helpText(entry));
    for (const name of used) offer(name, Variable);
    for (const keyword of KEYWORDS) if (!/^(classdef|end.)/.test(keyword)) offer(keyword, Keyword);
    return { suggestions: [...offered.values()] };
  },
});

languages.registerCompletionItemProvider(LANGUAGE, {
  triggerCharacters: ['.', "'", '"'],
  provideCompletionItems(model, position) {
    const { above = [], own = [] } = scopes.get(model) ?? {};
    const offers = fieldOffers(model.getValue(), model.getOffsetAt(position), [...above, ...own]);
    return {
      suggestions: offers.map((offer, at) => ({
        label: offer.name,
        insertText: offer.code,
        kind: languages.CompletionItemKind.Field,
        range: rangeOf(model, offer),
        sortText: String(at).padStart(4, '0'),
      })),
    };
  },
});

languages.registerSignatureHelpProvider(LANGUAGE, {
  signatureHelpTriggerCharacters: ['(', ','],
  signatureHelpRetriggerCharacters: [')'],
  provideSignatureHelp(model, position, _token, { activeSignatureHelp }) {
    const functions = knownFunctions();
    const call = openCalls(model.getValue(), model.getOffsetAt(position)).find(
      ({ name }) => functions.has(name) && !variableIn(model, 'above', name) && !variableIn(model, 'own', name),
    );
    const entry = call && functions.get(call.name);
    if (!call || !entry) return undefined;
    const signatures = entry.forms.map((label) => ({
      label,
      documentation: entry.summary,
      parameters: parameterSpans(label, entry.name).map((span) => ({ label: span })),
    }));
    const showing = activeSignatureHelp?.signatures[activeSignatureHelp.activeSignature]?.label;
    const fitting = signatures.filter(({ parameters }) => parameters.length > call.argument);
    const best = fitting.find(({ label }) => label === showing) ?? fitting[0] ?? signatures[0];
    const value = { signatures, activeSignature: signatures.indexOf(best), activeParameter: call.argument };
    return { value, dispose: () => undefined };
  },
});

languages.registerHoverProvider(LANGUAGE, {
  provideHover(model, position) {
    const token = nameAt(model.getValue(), model.getOffsetAt(position));
    if (!token) return undefined;
    const range = rangeOf(model, token);
    const [above, own] = [variableIn(model, 'above', token.text), variableIn(model, 'own', token.text)];
    if (above && own) {
      return { range, contents: [variableText(above, ', before this cell'), variableText(own, ', after it')] };
    }
    const variable = above ?? own;
    const entry = knownFunctions().get(token.text);
    return variable ? { range, contents: [variableText(variable)] } : entry && { range, contents: [helpText(entry)] };
  },
});
