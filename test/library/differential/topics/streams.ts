import { type Case, lines } from '../cases';

/** Each case runs with `f` open on a file that holds the text. */
const reading = (content: string, cases: Case[]): Case[] => {
  const whole = (code: string): string =>
    `f = fopen('t.txt', 'w'); fputs(f, "${content}"); fclose(f); f = fopen('t.txt'); ${code} fclose(f);`;
  return cases.map((item) => (typeof item === 'string' ? whole(item) : [whole(item[0]), item[1]]));
};

const text = [
  ...reading(
    String.raw`x y\r\n1 2.5\n\n3 -4e1\n`,
    lines`
      r = {fgetl(f), fgets(f), numel(fgetl(f)), fgetl(f), fgetl(f)};
      r = 0; while ~feof(f), fgetl(f); r++; end;
      r = 0; while ischar(line = fgetl(f)), r += numel(line); end;
      fgetl(f); [a, n] = fscanf(f, '%f', [2 Inf]); r = {a, n, double(feof(f))};
      fgetl(f); a = fscanf(f, '%d', 1); r = {a, ftell(f), fgetl(f)};
      r = {fscanf(f, '%f'), fscanf(f, '%s', 1)}; r = r{2};
      r = fscanf(f, '%c');
      r = fscanf(f, '%[^\r]', 1)(1);
      r = fgets(f, 2);
      r = {fseek(f, -5, 'eof'), fgetl(f), fseek(f, 99, 'bof')};
      fgetl(f); frewind(f); fseek(f, 2, 0); r = ftell(f);
      r = fread(f, [2 2]);
      r = fread(f, Inf, '*char')';
      r = textscan(f, '%f %f', 'HeaderLines', 1); ==> r = {[1; 3], [2.5; -40]};
      a = textscan(f, '%s', 2); r = {a, textscan(f, '%f %f', 1, 'CollectOutput', true)};
      r = fopen(f)(end-4:end);
    `,
  ),
  ...lines`
    fopen('nowhere.txt')
    r = fgetl(fopen('nowhere.txt'));
    f = fopen('t.txt', 'w'); fclose(f); r = fprintf(f, 'x');
    f = fopen('t.txt', 'w'); fprintf(f, 'a'); fclose(f); f = fopen('t.txt', 'a'); fprintf(f, '%d', 1:3); fclose(f); f = fopen('t.txt'); r = fgetl(f); fclose(f);
    f = fopen('t.txt', 'w+'); fprintf(f, 'abcd'); fseek(f, 1, 'bof'); fprintf(f, 'X'); frewind(f); r = fgetl(f); fclose(f);
    f = fopen('t.txt', 'wt'); fprintf(f, '%d,%d\n', magic(2)); fclose('all'); r = csvread('t.txt');
    sscanf('ab12', '%[a-z]%d')
    sscanf('1.25 7', '%5.2f %i') ==> [1.25; 7]
  `,
];

const binary = ['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'float32', 'double'].flatMap((name) =>
  ['ieee-le', 'ieee-be'].map(
    (order) =>
      `f = fopen('t.bin', 'w+', '${order}'); n = fwrite(f, [1 -2; 300 7], '${name}'); frewind(f); a = fread(f)'; frewind(f); r = {n, a, fread(f, [3 Inf], '${name}')}; fclose(f);`,
  ),
);

const columns = lines`
  textscan('1 2 3 4', '%f')
  textscan("a 1\nbb 2\n", '%s %d')
  textscan("1,2\n3,4", '%f,%f')
  textscan("1,,3\n4,5,6", '%f %f %f', 'Delimiter', ',')
  textscan("1,,3\n4,5,6", '%f%f%f', 'Delimiter', ',', 'EmptyValue', -1, 'CollectOutput', 1)
  textscan("New York;8.4\nOslo;0.7\n", '%s %f', 'Delimiter', ';')
  textscan("\"a, b\",1\nc,2", '%q %f', 'Delimiter', ',')
  textscan("1 x 2\n3 y 4", '%f %*s %u8')
  textscan("# note\n1 2\n# more\n3 4\n", '%f %f', 'CommentStyle', '#')
  textscan("1,NA\n2,5", '%f %f', 'Delimiter', ',', 'TreatAsEmpty', 'NA')
  textscan("1,,,2\n3,,4", '%f %f', 'Delimiter', ',', 'MultipleDelimsAsOne', true)
  textscan("one line\nand two\n", '%s', 'Delimiter', '\n')
  textscan("1\t2\n3\t4", '%f%f', 'Delimiter', '\t')
  textscan("1 rest of it\n2 more", '%f %[^\n]')
  textscan("1 rest of it\n2 more", '%f %*[^\n]')
  textscan("Level1 5\nLevel2 6", 'Level%d %f32')
  textscan('12345', '%2d%3d')
  textscan("1 2\n3 4", '')
  textscan("1 2\n3 x", '%f %f') ==> {[1; 3], 2}
  textscan("1 2\n3 x", '%f %f', 'ReturnOnError', false)
  textscan("1,2,3\n4,5\n6,7,8", '%f%f%f', 'Delimiter', ',') ==> {[1; 4; 6], [2; 5; 7], [3; NaN; 8]}
`;

export const cases = [
  ...text,
  ...binary,
  ...columns,
  ...reading('abcdef', lines`r = {fread(f, 2, '*uint8'), fread(f, 2, 'uint8=>single', 1)};`),
];
