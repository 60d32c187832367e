import { definesFunction } from '../../formats/notebook/code-kind';
import { stemOf } from '../../formats/paths';
import { parse } from '../syntax/parser';
import { ParseError } from '../syntax/span';
import type { FunctionDefinition, Program } from '../syntax/tree';

/** A .m file that holds functions or a script. There is one object for each content, so they compare by identity. */
export class CodeFile {
  readonly isScript: boolean;
  readonly program: Program | ParseError;
  /** What its own code can call. The first of a function file goes by the file's name, whatever it declares. */
  readonly functions: ReadonlyMap<string, FunctionDefinition>;

  constructor(
    readonly path: string,
    /** As messages give it. */
    readonly name: string,
    readonly source: string,
  ) {
    this.isScript = !definesFunction(source);
    try {
      this.program = parse(source);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.program = error;
    }
    const [first, ...others] = this.program instanceof ParseError ? [] : this.program.functions;
    const main = first && (this.isScript ? first : { ...first, name: stemOf(path) });
    this.functions = new Map((main ? [...others, main] : []).map((definition) => [definition.name, definition]));
  }

  /**
   * MATLAB's scripts end with their functions, which are private. Octave's define theirs first, for whoever runs them,
   * after a `1;` that marks the file as a script.
   */
  get sharesFunctions(): boolean {
    if (this.program instanceof ParseError || this.program.functions.length === 0) return false;
    const { body, functions } = this.program;
    return body.some(
      (node) => node.start > functions[0].start || (node.type === 'expression' && node.value.type === 'number'),
    );
  }
}
