// Sets the TeX and LaTeX of titles and labels as runs of text, which a picture keeps as text when it is downloaded.
import { namedColor } from './colors';
import type { Run } from './picture';

const pairs = (words: string): ReadonlyMap<string, string> =>
  new Map(words.match(/\S+ \S+/g)?.map((pair) => pair.split(' ') as [string, string]));

const SYMBOLS = pairs(
  'alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ lambda λ mu μ ' +
    'nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ ' +
    'Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω infty ∞ pm ± mp ∓ times × div ÷ cdot · ' +
    'circ ° degree ° leq ≤ le ≤ geq ≥ ge ≥ neq ≠ ne ≠ ll ≪ gg ≫ approx ≈ sim ∼ simeq ≃ cong ≅ equiv ≡ propto ∝ partial ∂ ' +
    'nabla ∇ int ∫ iint ∬ oint ∮ sum ∑ prod ∏ surd √ in ∈ notin ∉ ni ∋ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ cup ∪ ' +
    'cap ∩ emptyset ∅ forall ∀ exists ∃ neg ¬ wedge ∧ vee ∨ oplus ⊕ otimes ⊗ odot ⊙ perp ⊥ top ⊤ parallel ∥ angle ∠ ' +
    'dagger † ast ∗ star ⋆ bullet • diamond ⋄ ell ℓ hbar ħ aleph ℵ wp ℘ Re ℜ Im ℑ rightarrow → to → longrightarrow ⟶ ' +
    'leftarrow ← gets ← leftrightarrow ↔ uparrow ↑ downarrow ↓ Rightarrow ⇒ implies ⇒ Leftarrow ⇐ Leftrightarrow ⇔ ' +
    'iff ⇔ mapsto ↦ ldots … dots … cdots ⋯ vdots ⋮ langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ prime ′ | ‖ ' +
    'Vert ‖ lVert ‖ rVert ‖ vert | lvert | rvert | mid | lbrace { rbrace } backslash \\ setminus \\ copyright ©',
);
const GREEK = [...SYMBOLS].flatMap(([name, symbol]) => (/\p{Script=Greek}/u.test(symbol) ? name : []));
const ACCENTS = pairs(
  'hat \u0302 widehat \u0302 tilde \u0303 widetilde \u0303 bar \u0304 overline \u0305 dot \u0307 ddot \u0308 vec \u20d7 underline \u0332',
);
const DOUBLE_STRUCK = pairs('R ℝ C ℂ N ℕ Z ℤ Q ℚ P ℙ');
const OPERATOR =
  /^((arc)?(sin|cos|tan|cot|sec|csc)h?|exp|log|lg|ln|det|max|min|lim|sup|inf|arg|dim|ker|deg|gcd|mod|Pr)$/;
const UNSEEN = /^(left|right|[bB]igg?[lr]?|displaystyle|textstyle|limits|nolimits|!|small|large|Large|cal)$/;
/** Deeper nesting is shown as typed. */
const DEEPEST = 20;

interface Font extends Omit<Run, 'text'> {
  /** Between dollar signs, where letters are italic unless a command says otherwise. */
  readonly math?: boolean;
}

const UPRIGHT = { math: false, italic: false };
/** What a command does to the rest of its group. With `math` or `text` before its name, it does that to its argument. */
const FONTS: ReadonlyMap<string, Partial<Font>> = new Map<string, Partial<Font>>([
  ['bf', { math: false, bold: true }],
  ['it', { italic: true }],
  ['sl', { italic: true }],
  ['rm', { ...UPRIGHT, bold: false }],
  ['sf', UPRIGHT],
  ['tt', UPRIGHT],
]);
const WRAPPERS: ReadonlyMap<string, Partial<Font>> = new Map<string, Partial<Font>>([
  ...[...FONTS].flatMap(([name, font]) => ['math', 'text'].map((prefix) => [prefix + name, font] as const)),
  ...['text', 'mbox', 'operatorname'].map((name) => [name, UPRIGHT] as const),
  ...['mathcal', 'mathscr', 'emph'].map((name) => [name, { italic: true }] as const),
  ...['boldsymbol', 'bm'].map((name) => [name, { bold: true }] as const),
]);

const joined = (runs: readonly Run[]): string => runs.map(({ text }) => text).join('');

function runOf(text: string, { math, ...font }: Font): Run {
  if (!math) return { text, ...font };
  return /^[a-zA-Zα-ω]$/.test(text) ? { text, ...font, italic: true } : { text: text === '-' ? '−' : text, ...font };
}

/** Brackets a numerator, denominator or radicand that would otherwise be misread on one line. */
function bracketed(runs: Run[], font: Font, loose: RegExp): Run[] {
  const level = joined(runs.filter(({ shift }) => shift === font.shift)).trim();
  return loose.test(level) && !/^\([^()]*\)$/.test(level) ? [runOf('(', font), ...runs, runOf(')', font)] : runs;
}

class Parser {
  private position = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly string[]) {}

  /** Up to `end`, or the end of the line. */
  sequence(outer: Font, end?: string): Run[] {
    const runs: Run[] = [];
    let font = outer;
    while (this.position < this.tokens.length) {
      const token = this.tokens[this.position++];
      if (token === end) break;
      const change = token[0] === '\\' ? this.fontChange(token.slice(1)) : undefined;
      if (change) font = { ...font, ...change };
      else runs.push(...this.item(token, font));
    }
    return runs;
  }

  private fontChange(name: string): Partial<Font> | undefined {
    if (!/^(color|fontsize|fontname)$/.test(name)) return FONTS.get(name);
    const options = this.options();
    const word = joined(this.argument({ shift: 0 }));
    if (name !== 'color') return {};
    const parts = word.split(/[, ]+/).map((part) => Math.round(255 * Math.min(1, Math.abs(Number(part)))));
    const code = `#${parts.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
    return { color: namedColor(options.length > 0 ? code : word) };
  }

  /** What stands in square brackets after a command. */
  private options(): Run[] {
    if (this.tokens[this.position] !== '[') return [];
    this.position++;
    return this.deeper('[', { shift: 1 }, () => this.sequence({ shift: 1 }, ']'));
  }

  private argument(font: Font): Run[] {
    while (font.math && this.tokens[this.position] === ' ') this.position++;
    return this.position < this.tokens.length ? this.item(this.tokens[this.position++], font) : [];
  }

  private deeper(token: string, font: Font, read: () => Run[]): Run[] {
    const runs = ++this.depth > DEEPEST ? [runOf(token, font)] : read();
    this.depth--;
    return runs;
  }

  private item(token: string, font: Font): Run[] {
    return this.deeper(token, font, () => {
      if (token === '{') return this.sequence(font, '}');
      if (token === MATH) return this.sequence({ ...font, math: true }, MATH);
      if (token === '^' && this.tokens[this.position] === '\\circ') return this.argument(font);
      if (token === '^' || token === '_')
        return this.argument({ ...font, shift: font.shift || (token === '^' ? 1 : -1) });
      if (token === '~' && font.math) return [runOf(' ', font)];
      return token.length > 1 && token[0] === '\\' ? this.command(token.slice(1), font) : [runOf(token, font)];
    });
  }

  private command(name: string, font: Font): Run[] {
    const wrapper = WRAPPERS.get(name);
    if (wrapper) return this.argument({ ...font, ...wrapper });
    const accent = ACCENTS.get(name);
    if (accent)
      return this.argument(font).map((run) => (run.shift === font.shift ? { ...run, text: run.text + accent } : run));
    if (/^[dt]?frac$/.test(name)) {
      const above = bracketed(this.argument(font), font, /.[-−+ /]/);
      return [...above, runOf('/', font), ...bracketed(this.argument(font), font, /^(?![\d.]+$|[d∂Δ].$|√).{2,}/u)];
    }
    if (name === 'sqrt')
      return [...this.options(), runOf('√', font), ...bracketed(this.argument(font), font, /^(?!\d+$).{2,}/u)];
    if (name === 'mathbb')
      return this.argument({ ...font, math: false }).map((run) => ({
        ...run,
        text: DOUBLE_STRUCK.get(run.text) ?? run.text,
      }));
    if (UNSEEN.test(name)) return [];
    if (/^([,;: ]|q?quad)$/.test(name)) return [runOf(' ', font)];
    // Outside LaTeX a Greek letter needs no space after it: 2\pift.
    const letter = font.math || SYMBOLS.has(name) ? undefined : GREEK.find((word) => name.startsWith(word));
    if (letter) return [runOf(SYMBOLS.get(letter) + name.slice(letter.length), font)];
    // What is not TeX stays as typed, so that A\b reads A\b.
    return [
      runOf(SYMBOLS.get(name) ?? (OPERATOR.test(name) || /^[\\{}_^$%&#]$/.test(name) ? name : `\\${name}`), font),
    ];
  }
}

/** The token that opens and closes mathematics. No character of a line can equal it. */
const MATH = '$math';

/** Dollar signs round something like mathematics; two prices in one line stay as they are. */
const FORMULA = /(?<!\\)\$\$?([^$]*[\\^_=][^$]*|[^$\s]|[^$\s][^$]*[^$\s\\-])\$\$?(?!\d)|\\\((.*?)\\\)/g;

const tokensOf = (source: string): string[] => source.match(/\\[a-zA-Z]+|\\.|./gu) ?? [];

export function typeset(line: string, italic?: boolean): Run[] {
  const tokens: string[] = [];
  let done = 0;
  for (const match of line.matchAll(FORMULA)) {
    tokens.push(...tokensOf(line.slice(done, match.index)), MATH, ...tokensOf(match[1] ?? match[2]), MATH);
    done = match.index + match[0].length;
  }
  tokens.push(...tokensOf(line.slice(done)));
  const merged: Run[] = [];
  for (const run of new Parser(tokens).sequence(italic ? { shift: 0, italic } : { shift: 0 })) {
    const last = merged.at(-1);
    const alike =
      last?.shift === run.shift && !last.bold === !run.bold && !last.italic === !run.italic && last.color === run.color;
    if (alike) merged[merged.length - 1] = { ...last, text: last.text + run.text };
    else merged.push(run);
  }
  return merged;
}
