import { beginWork, endWork, markTemporaries, sweepTemporaries } from '../../core/array/temporaries';
import { checkpoint } from '../../core/interrupt';
import { counted, UserError } from '../../core/user-error';
import { Args } from '../args';
import type { Builtin } from '../builtin';
import { compileFile } from '../compiler/files';
import { type Closure, compileFunction, type Procedure } from '../compiler/functions';
import { ScalarFunctions } from '../compiler/scalar-functions';
import { compileText, outOfText } from '../compiler/text-code';
import { CURRENT_FOLDER, SEARCH_PATH } from '../project';
import type { Session, Setting, Workspace } from '../session';
import { withTextAsChars } from '../text-arguments';
import { Holder, noteResult } from '../values/memory';
import { box, type Operand, unbox } from '../values/operand';
import { Range } from '../values/range';
import { share } from '../values/sharing';
import { inOrderOfPrecedence, PRECEDENCE } from '../values/special';
import { type FunctionHandle, isNumeric, type Numeric, type Value } from '../values/value';
import { CodeFile } from './code-file';
import { Frame } from './frame';
import type { Host, Origin, UserFunction } from './host';
import { ambiguity, fileFunctionNames, lookUp, SOURCED } from './lookup';
import { explainMissing } from './missing-values';
import { explainList } from './quotes';
import { atCall, failure, located, MAX_RECURSION, tooDeep } from './run-error';
import { textbookReading } from './textbook-names';
import { type Site, Unit } from './unit';
import { unknownName } from './unknown-name';
import { LAST_WARNING, SILENCED } from './warnings';

/** Loop iterations and calls between checkpoints. */
const TICKS = 1024;

/** The settings that decide what a name means. */
const LOOKUP_SETTINGS: readonly Setting<unknown>[] = [CURRENT_FOLDER, SEARCH_PATH, SOURCED];

function scalarResult({ scalar }: Builtin, operands: readonly Operand[]): number {
  if (!scalar || scalar.length !== operands.length) return NaN;
  for (const operand of operands) if (typeof operand !== 'number') return NaN;
  return scalar(operands[0] as number, operands[1] as number);
}

/** For code that runs in the middle of an expression, which may hold any of the frame's values. */
function shareAll({ values }: Frame): void {
  for (const value of values) share(value ?? 0);
}

/** Other values may keep what is computed from them, as a sparse matrix keeps its edits. */
const holdsNothing = (value: Value): boolean => isNumeric(value) || value instanceof Range;

function enough<Result>(results: readonly Result[], wanted: number, name: string): readonly Result[] {
  if (results.length >= wanted) return results;
  if (results.length === 0) throw new UserError(`${name} gives no result, so there is no value to use.`);
  throw new UserError(
    `${name} gives ${counted(results.length, 'result')} here, but ${wanted} are asked for.`,
    name.includes(' ') ? undefined : `Type help ${name} to see its forms.`,
  );
}

/** Makes the calls of one run of one cell, and is the session that library functions see. */
export class Interpreter extends Holder {
  readonly session: Session;
  /** The innermost running frame, whose variables `session.scope` gives. */
  frame: Frame | undefined;
  /** The latest library call, so that a shown value can tell where it came from. */
  lastCall: Origin | undefined;
  scalarFunctions = new ScalarFunctions(this);
  private site: Site | undefined;
  private depth = 0;
  private ticks = TICKS;
  /** Counts the times that a library function may have kept hold of a value. */
  private keeps = 0;
  /** Counts the times that one has reached something else that outlasts its call: a setting, a variable, the user's code. */
  private reaches = 0;
  /** What names mean in the cells, and in each file; null for one that means nothing. */
  private readonly resolved = new Map<string, Builtin | Procedure | null>();
  private readonly resolvedInFiles = new Map<CodeFile, Interpreter['resolved']>();
  /** By definition or file, so that a function's loops stay compiled however its name was reached. */
  private readonly compiled = new Map<object, Procedure>();

  constructor(readonly host: Host) {
    super();
    this.session = this.openSession();
  }

  held(): unknown[] {
    const held: unknown[] = [];
    for (let frame = this.frame; frame; frame = frame.caller) held.push(frame.held());
    return held;
  }

  private openSession(): Session {
    const { host } = this;
    const locals = new Map<unknown, unknown>();
    const keeping =
      <Inputs extends unknown[], Result>(action: (...inputs: Inputs) => Result) =>
      (...inputs: Inputs): Result => {
        this.keeps++;
        return action.apply(host, inputs);
      };
    const reaching = <T>(reached: T): T => {
      this.reaches++;
      return reached;
    };
    const here = (): Site => ({ ...(this.site as Site), argumentNames: [] });
    const scope = (): Frame => reaching(this.frame as Frame);
    const runningFile = (): CodeFile | undefined => this.site?.file;
    return {
      library: host.library,
      project: host.project,
      print: (text) => host.print(text),
      warn(message, fix) {
        host.set(LAST_WARNING, { message, identifier: '' });
        if (!host.get(SILENCED).includes('all')) host.warn(message, fix);
      },
      note: (message) => host.note(message),
      progress: (label, fraction) => host.progress(label, fraction),
      get: (setting) => reaching(host.get(setting)),
      readFile: (name) => host.readFile(name),
      hasFile: (name) => host.hasFile(name),
      writeFile: (name, bytes) => {
        this.keeps++;
        if (name.endsWith('.m')) this.forgetNames();
        host.writeFile(name, bytes);
      },
      readAnswer: (prompt) => host.readAnswer(prompt, here()),
      callText: () => here().source.slice(here().span.start, here().span.end),
      control: (kind) => reaching(host.control(kind, here())),
      display: keeping(host.display),
      show: keeping(host.show),
      withdraw: keeping(host.withdraw),
      set: (setting, value) => {
        this.keeps++;
        if (LOOKUP_SETTINGS.includes(setting)) this.forgetNames();
        host.set(setting, value);
      },
      atEnd: keeping(host.atEnd),
      local: <T>(make: (session: Session) => T): T => {
        this.keeps++;
        if (!locals.has(make)) locals.set(make, make(this.session));
        return locals.get(make) as T;
      },
      invoke: (handle, values, wanted) => {
        const mark = reaching(markTemporaries());
        const results = this.invoke(handle, values.map(unbox), wanted, here()).map((result) => box(share(result)));
        sweepTemporaries(mark);
        return results;
      },
      call: (name, values, wanted = 1, argumentNames = []) =>
        this.callLibrary(name, values, wanted, { ...here(), argumentNames }).map(box),
      fileOf: (name) => {
        const callee = this.resolveHere(name);
        return callee && 'enter' in callee ? callee.file : undefined;
      },
      parametersOf: ({ name, file, closure }) => {
        const callee =
          name === undefined ? (closure as Closure).procedure : this.resolve(name, file ?? this.site?.file);
        return callee && 'enter' in callee ? callee.parameters : undefined;
      },
      runFile: (file) => this.runFile(reaching(file)),
      evaluate: keeping((code, wanted, workspace) => this.evaluate(code, wanted, workspace)),
      capture: keeping((action) => {
        shareAll(scope());
        return host.capture(action);
      }),
      scopeOf: keeping((workspace) => this.frameOf(workspace)),
      get scope() {
        return scope();
      },
      get runningFile() {
        return runningFile();
      },
    };
  }

  /** How many more calls may be under way at once. */
  roomForCalls(): number {
    return MAX_RECURSION - this.depth;
  }

  /** Work on many `entries` counts as many ticks. */
  tick(entries = 0): void {
    this.ticks -= 1 + (entries >> 10);
    if (this.ticks > 0) return;
    this.ticks = TICKS;
    checkpoint();
  }

  /** What a name means in the code of `file`, or without one in a cell. */
  resolve(name: string, file?: CodeFile): Builtin | Procedure | undefined {
    const known = (file ? this.resolvedInFiles.get(file) : this.resolved)?.get(name);
    return (known === undefined ? this.resolveAnew(name, file) : known) ?? undefined;
  }

  /** What a name means to the code that made the current library call. */
  resolveHere(name: string): Builtin | Procedure | undefined {
    return this.resolve(name, this.site?.file);
  }

  private resolveAnew(name: string, file: CodeFile | undefined): Builtin | Procedure | null {
    const found = lookUp(this.host, name, file);
    const callee = !found ? null : 'call' in found ? found : this.compile(found);
    const known = file ? (this.resolvedInFiles.get(file) ?? new Map()) : this.resolved;
    if (file) this.resolvedInFiles.set(file, known);
    known.set(name, callee);
    return callee;
  }

  private compile(code: UserFunction | CodeFile): Procedure {
    const key = code instanceof CodeFile ? code : code.definition;
    const procedure =
      this.compiled.get(key) ?? (code instanceof CodeFile ? compileFile(code) : compileFunction(code, code.file));
    this.compiled.set(key, procedure);
    return procedure;
  }

  private forgetNames(): void {
    this.resolved.clear();
    this.resolvedInFiles.clear();
    this.scalarFunctions.room = 0;
    this.scalarFunctions = new ScalarFunctions(this);
  }

  private unknown(name: string, site: Site): unknown {
    const { host, frame } = this;
    if (frame?.call?.parameters.includes(name)) {
      const message = `${frame.call.name} needs its argument ${name}, but was given only ${frame.call.given}.`;
      return failure(site, message, 'Pass it, or test nargin and give it a default.');
    }
    return located(
      ambiguity(host, name) ??
        unknownName(
          name,
          host.library,
          [
            ...(frame?.names() ?? []),
            ...host.userFunctionNames(),
            ...(site.file?.functions.keys() ?? []),
            ...fileFunctionNames(host),
          ],
          frame?.call?.name,
          frame && textbookReading(name, site, frame),
        ),
      site,
    );
  }

  /** Like every call here, gives at least `wanted` results; with 0 wanted, one or none. */
  callNamed(
    name: string,
    operands: readonly Operand[],
    wanted: number,
    site: Site,
    file = site.file,
  ): readonly Operand[] {
    const callee = this.resolve(name, file);
    if (!callee) throw this.unknown(name, site);
    if ('enter' in callee) return this.callProcedure(callee, undefined, operands, wanted, site);
    const quick = wanted <= 1 ? scalarResult(callee, operands) : NaN;
    if (Number.isNaN(quick)) return this.callBuiltin(name, callee, operands, wanted, site);
    return [callee.logical ? quick !== 0 : quick];
  }

  invoke(handle: FunctionHandle, operands: readonly Operand[], wanted: number, site: Site): readonly Operand[] {
    if (handle.name !== undefined) return this.callNamed(handle.name, operands, wanted, site, handle.file);
    const { procedure, captured } = handle.closure as Closure;
    return this.callProcedure(procedure, captured, operands, wanted, site);
  }

  /** Runs a script, or a function file with no arguments, wherever it lies. */
  runFile(file: CodeFile): void {
    this.callProcedure(this.compile(file), undefined, [], 0, this.site as Site);
  }

  private frameOf(workspace: Workspace): Frame {
    let frame = this.frame as Frame;
    if (workspace === 'here') return frame;
    if (workspace === 'apart')
      return new Frame(this, new Unit('', this.site?.file), { name: 'the text', parameters: [], given: 0, wanted: 0 });
    do frame = frame.caller ?? frame;
    while (workspace === 'base' && frame.caller);
    shareAll(frame);
    return frame;
  }

  private evaluate(code: string, wanted: number, workspace: Workspace): Value[] {
    const [frame, outer, site] = [this.frameOf(workspace), this.frame, this.site as Site];
    try {
      if (++this.depth > MAX_RECURSION) throw tooDeep();
      const { assigned, run } = compileText(code, frame, wanted > 0);
      if (!frame.call) this.host.mayAssign(assigned);
      if (wanted > 0 && assigned.size > 0) shareAll(frame);
      this.frame = frame;
      return enough(run(frame, wanted), wanted, 'The text').map((result) => box(share(result)));
    } catch (error) {
      throw outOfText(error, code, site);
    } finally {
      this.frame = outer;
      this.depth--;
    }
  }

  /** Calls the library's function even where the user has one of that name, as operators do. */
  callLibrary(name: string, operands: readonly Operand[], wanted: number, site: Site): readonly Operand[] {
    const entry = this.host.library.find(name);
    if (!entry) throw this.unknown(name, site);
    return this.callBuiltin(name, entry, operands, wanted, site);
  }

  callProcedure(
    procedure: Procedure,
    captured: Closure['captured'] | undefined,
    operands: readonly Operand[],
    wanted: number,
    site: Site,
  ): readonly Operand[] {
    // A script can take and give nothing, so homework saved as lu.m does not hide the library's lu.
    if (procedure.isScript && operands.length + wanted > 0 && this.host.library.find(procedure.name))
      return this.callLibrary(procedure.name, operands, wanted, site);
    const quick = wanted <= 1 ? this.scalarFunctions.call(procedure, captured, operands) : NaN;
    if (!Number.isNaN(quick)) return [quick];
    const caller = this.frame;
    try {
      if (++this.depth > MAX_RECURSION) throw tooDeep();
      this.tick();
      this.frame = procedure.enter(this, operands, wanted, captured);
      if (this.frame !== caller) this.frame.caller = caller;
      procedure.body?.(this.frame);
      const results = enough(procedure.results(this.frame, wanted), wanted, procedure.name);
      if (procedure.body && this.frame !== caller) this.frame.leave();
      return results;
    } catch (error) {
      throw atCall(error, site, procedure.name);
    } finally {
      this.frame = caller;
      this.depth--;
    }
  }

  private callBuiltin(
    name: string,
    entry: Builtin,
    operands: readonly Operand[],
    wanted: number,
    site: Site,
  ): readonly Operand[] {
    const values = operands.map(box);
    const { site: outer, keeps, reaches } = this;
    this.site = site;
    const mark = beginWork();
    let made: readonly Numeric[] | undefined;
    try {
      checkpoint();
      const results = enough(this.dispatch(name, entry, values, wanted, site), wanted, name);
      for (const result of results) noteResult(result, values);
      // Numbers that alias an argument's are caught when they are stored. Any other way of holding one ends here.
      if (!results.every(isNumeric) || (this.keeps !== keeps && !entry.keepsNoArrays)) values.forEach(share);
      else if ((this.reaches === reaches || entry.keepsNoArrays) && values.every(holdsNothing)) made = results;
      return results.length <= 1 ? results.map(unbox) : results.slice(0, Math.max(wanted, 1)).map(unbox);
    } catch (error) {
      throw located(error, site);
    } finally {
      endWork(mark, made);
      this.site = outer;
    }
  }

  private dispatch(name: string, entry: Builtin, values: readonly Value[], wanted: number, site: Site): Value[] {
    let args: Args | undefined;
    let results: Value[] | undefined;
    const specials = inOrderOfPrecedence(values);
    explainList(name, values, this.session);
    const { keeps } = this;
    try {
      for (const { type, precedence } of specials) {
        const overload = this.host.library.overload(type, name);
        if (!overload) continue;
        const given = precedence < PRECEDENCE.object ? withTextAsChars(entry, values) : values;
        args = new Args(name, given, site.argumentNames, this.session, entry.lazy);
        results = overload(args, wanted);
        if (results) break;
      }
      if (!results || !args) {
        const given = specials.length > 0 ? withTextAsChars(entry, values) : values;
        args = new Args(name, given, site.argumentNames, this.session, entry.lazy);
        results = entry.call(args, wanted);
      }
      args.finish();
    } catch (error) {
      // An option word may be cut short. The call is made again only if it has changed nothing.
      const respelled = error instanceof UserError && this.keeps === keeps && args?.spelledOut(error);
      if (!respelled) throw error;
      return this.dispatch(name, entry, values.with(...respelled), wanted, site);
    }
    explainMissing(args, values, results);
    this.lastCall = { name, values, method: args.method, site };
    return results;
  }
}
