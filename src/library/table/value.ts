import { zeros } from '../../core/array/dense';
import type { Shape } from '../../core/array/shape';
import type { Subscript } from '../../core/array/subscript';
import { counted, UserError } from '../../core/user-error';
import { fieldCode } from '../../formats/literals';
import type { DisplayFormat } from '../../language/display/format';
import type { Sheet } from '../../language/display/sheet';
import type { Assignment } from '../../language/indexing/assign';
import { COLON } from '../../language/indexing/subscripts';
import { cellArray, numeric, scalar } from '../../language/values/construct';
import { countingFrom, selectedOffsets } from '../../language/values/encoded';
import { fittingLabels } from '../../language/values/labels';
import type { Operand } from '../../language/values/operand';
import { PRECEDENCE, Special, type Variables } from '../../language/values/special';
import { isNumeric, type Numeric, type Value } from '../../language/values/value';
import { joinValues } from '../encoded/join';
import { sameTexts } from '../encoded/storage';
import { columnType, contentsOf, distinctNames, flatColumns, takeRows } from './columns';
import { type Notes, propertiesOf, sameNotes } from './properties';
import { maskedRows, needsTwoIndices, selectionOf, variableAt } from './subscripts';
import { tableSheet, tableText } from './view';
import { written } from './write';

function checkNames(names: readonly string[], noun: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (name === '') throw new UserError(`A ${noun} of a table needs a name, but one is empty.`);
    if (seen.has(name)) throw new UserError(`A table cannot have two ${noun}s named '${name}'.`, 'Rename one of them.');
    seen.add(name);
  }
}

/** Named variables with the same number of rows. Each is stored whole, as a value that `asColumn` allows. */
export class Table extends Special implements Variables {
  readonly type = 'table';
  readonly className = 'table';
  readonly precedence = PRECEDENCE.container;
  readonly shape: Shape;

  constructor(
    readonly names: readonly string[],
    readonly columns: readonly Value[],
    readonly height: number,
    readonly rowNames?: readonly string[],
    readonly notes?: Notes,
  ) {
    super();
    this.shape = [height, names.length];
    checkNames(names, 'variable');
  }

  override get noun(): string {
    return 'table';
  }

  override variables(): Variables {
    return this;
  }

  override saved(): Record<string, Value> {
    return {
      height: scalar(this.height),
      columns: cellArray([1, this.columns.length], this.columns),
      properties: propertiesOf(this),
    };
  }

  sameContent(other: Table, same: (a: Value, b: Value) => boolean): boolean {
    return (
      sameTexts(this.names, other.names) &&
      sameTexts(this.rowNames, other.rowNames) &&
      sameNotes(this.notes, other.notes) &&
      this.columns.every((column, k) => same(column, other.columns[k]))
    );
  }

  bytes(): number {
    return 0;
  }

  override parts(): unknown[] {
    return [this.columns, this.rowNames];
  }

  /** The same rows with other variables. */
  withVariables(names: readonly string[], columns: readonly Value[]): Table {
    return new Table(names, columns, this.height, this.rowNames, this.notes);
  }

  /** Replaces the variable of that name, or adds it on the right. */
  withVariable(name: string, column: Value): Table {
    const at = this.names.indexOf(name);
    if (at < 0) return this.withVariables([...this.names, name], [...this.columns, column]);
    return this.withVariables(this.names, this.columns.with(at, column));
  }

  withRowNames(rowNames: readonly string[] | undefined): Table {
    if (rowNames && rowNames.length !== this.height)
      throw new UserError(
        `The table has ${counted(this.height, 'row')}, but was given ${counted(rowNames.length, 'row name')}.`,
      );
    checkNames(rowNames ?? [], 'row');
    return new Table(this.names, this.columns, this.height, rowNames, this.notes);
  }

  /** The variables at zero-based positions. */
  pick(positions: ArrayLike<number>): Table {
    return this.withVariables(
      distinctNames(Array.from(positions, (at) => this.names[at])),
      Array.from(positions, (at) => this.columns[at]),
    );
  }

  /** All variables but those. */
  without(positions: readonly number[]): Table {
    return this.pick(countingFrom(0, this.names.length).filter((at) => !positions.includes(at)));
  }

  /** The rows at zero-based positions, as `takeRows` picks them. */
  rows(positions: Int32Array, filler?: number): Table {
    const { rowNames } = this;
    return new Table(
      this.names,
      this.columns.map((column) => takeRows(column, positions, filler)),
      positions.length,
      rowNames && distinctNames(Array.from(positions, (at, k) => rowNames[at] ?? `Row${k + 1}`)),
      this.notes,
    );
  }

  expand(purpose: string): Numeric {
    const others = this.names.filter((_, k) => !isNumeric(this.columns[k]));
    if (others.length > 0) throw this.notNumbers(purpose, others);
    const flat = flatColumns(this);
    const [names, columns] = [flat.names, flat.columns.filter(isNumeric)];
    const matrix = zeros(
      [this.height, names.length],
      columns.some(({ im }) => im),
    );
    for (const [j, { re, im }] of columns.entries()) {
      matrix.re.set(re, j * this.height);
      if (im) matrix.im?.set(im, j * this.height);
    }
    const logical = columns.length > 0 && columns.every(({ kind }) => kind === 'logical');
    return numeric(matrix, logical ? 'logical' : 'double', fittingLabels(matrix.shape, this.rowNames, names));
  }

  private notNumbers(purpose: string, [first, ...others]: readonly string[]): UserError {
    const column = this.columns[this.names.indexOf(first)];
    const more =
      others.length > 0
        ? ` Nor are there numbers in ${others.slice(0, 6).join(', ')}${others.length > 6 ? ', …' : '.'}`
        : '';
    const code = fieldCode('T', first);
    const conversion = { date: `days(${code} - ${code}(1))`, duration: `seconds(${code})` }[
      columnType(column) as string
    ];
    return new UserError(
      `${purpose} needs numbers, but the table's column ${first} holds ${contentsOf(column)}.${more}`,
      `T(:, vartype('numeric')) keeps the columns of numbers, and ${conversion ?? `dummyvar(categorical(${code}))`} turns this one into numbers.`,
    );
  }

  /** All the variables side by side in one array, which has headings if it holds numbers. */
  contents(purpose: string): Value {
    const { columns, height } = this;
    const types = new Set(columns.map((column) => (column.kind === 'cell' ? 'text' : columnType(column))));
    if (columns.length === 0 || columns.some(isNumeric)) {
      const matrix = this.expand(purpose);
      return matrix.re.length === 1 ? numeric(matrix, matrix.kind) : matrix;
    }
    if (types.size === 1) return height === 0 && columns.length === 1 ? columns[0] : joinValues(columns, 1);
    const other = columns.findIndex((column) => columnType(column) !== columnType(columns[0]));
    throw new UserError(
      `${purpose} makes one array, but ${this.names[0]} holds ${contentsOf(columns[0])} and ${this.names[other]} holds ${contentsOf(columns[other])}.`,
      'Round brackets, T(rows, columns), give a table, which can hold both.',
    );
  }

  override index(subscripts: readonly Subscript[]): Table {
    if (subscripts.length !== 2) throw needsTwoIndices('T');
    const [rows, columns] = subscripts.map((subscript) => () => selectedOffsets([subscript.extent, 1], [subscript]));
    const picked = subscripts[1].all ? this : this.pick(columns());
    return subscripts[0].all ? picked : picked.rows(rows());
  }

  override asIndex(name: string): Numeric {
    throw new UserError(`An index of ${name} cannot be a table.`, 'Take one of its variables, as in T.x > 0.');
  }

  override readParen(indices: readonly Operand[], name: string): Table {
    const rows = indices.length === 2 ? maskedRows(this, indices[0]) : undefined;
    if (rows) return this.readParen([COLON, indices[1]], name).rows(rows);
    return this.index(selectionOf(this, indices, name));
  }

  override readBrace(indices: readonly Operand[], name: string): readonly Value[] {
    return [this.readParen(indices, name).contents(`${name}{…}`)];
  }

  override readField(field: string, name: string): Value {
    if (!this.names.includes(field)) {
      if (field === 'Properties') return propertiesOf(this);
      if (field === 'Variables') return this.contents(`${name}.Variables`);
      if (field === 'Row') return propertiesOf(this).fields.get('RowNames')?.[0] as Value;
    }
    const column = this.columns[variableAt(this, field, name)];
    if (!isNumeric(column) || column.re.length <= 1) return column;
    return numeric(column, column.kind, fittingLabels(column.shape, this.rowNames, [field]));
  }

  override write(assignment: Assignment): Table {
    return written(this, assignment);
  }

  override text(format: DisplayFormat = 'short'): string {
    return tableText(this, this.height, format);
  }

  override preview(): undefined {
    return undefined;
  }

  override sheet(): Sheet | undefined {
    return tableSheet(this, this.height);
  }
}
