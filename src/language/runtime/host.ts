import type { Fix } from '../../core/user-error';
import type { Control, Session } from '../session';
import type { FunctionDefinition } from '../syntax/tree';
import type { Value } from '../values/value';
import type { CodeFile } from './code-file';
import type { Site } from './unit';

export interface UserFunction {
  readonly definition: FunctionDefinition;
  /** The source of the cell or file that defines it, which its positions refer to. */
  readonly source: string;
  readonly file?: CodeFile;
}

/** The library call that gave a shown value. */
export interface Origin {
  readonly name: string;
  readonly values: readonly Value[];
  readonly method: string | undefined;
  /** For a textbook's problem in doubles, the code that gives its exact result. */
  readonly exact?: Required<Fix>;
  readonly site: Site;
}

/** What the interpreter needs from the notebook around the cell that it runs. */
export interface Host
  extends Omit<
    Session,
    | 'invoke'
    | 'call'
    | 'scope'
    | 'local'
    | 'control'
    | 'callText'
    | 'runningFile'
    | 'runFile'
    | 'fileOf'
    | 'parametersOf'
    | 'readAnswer'
    | 'evaluate'
    | 'scopeOf'
  > {
  /** False keeps loops and chains of operators on the plain path, without generated code. */
  readonly generatesCode: boolean;
  display(value: Value, name?: string, origin?: Origin): void;
  readAnswer(prompt: string, site: Site): string;
  control(kind: string, site: Site): Control;
  /** A variable as the cells above left it. */
  variable(name: string): Value | undefined;
  /** Notes variables that only running shows the cell to set, so that their readers wait if it fails. */
  mayAssign(names: Iterable<string>): void;
  variableNames(): string[];
  userFunction(name: string): UserFunction | undefined;
  userFunctionNames(): string[];
}
