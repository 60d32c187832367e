import { ARRAYS, each, lines, MATRIX, PAGES, results } from '../cases';

const STRUCTS = ["struct('b',1,'a','x')", "struct('a',{1,2},'b',0)", "struct('a',{})", 'struct()'];
const MIXED = "{1,'abc';[],[1 2;3 4]}";

export const cases = [
  ...each`struct(${['', '[]', "'a',[1 2]", "'a',{1;2},'b','x'", "'a',{{1,2}}", "'a',{}", "'a',{1,2},'b',{1,2,3}", "'a'", '1,2']})`,
  ...each`${'fieldnames struct2cell orderfields'}(${[...STRUCTS, '5']})`,
  ...each`isfield(${[...STRUCTS, '5']}, ${["'a'", "{'a','z'}", '1']})`,
  ...each`rmfield(${STRUCTS}, ${["'a'", "{'a','b'}"]})`,
  ...each`num2cell(${[...ARRAYS, MIXED, STRUCTS[1]]})`,
  ...each`num2cell(${[MATRIX, PAGES]}, ${['1', '2', '3', '[1 2]', '[1 3]']})`,
  ...each`mat2cell(${['magic(3)', "['abc';'def';'ghi']"]}, ${['[1 2]', '[2 1],[1 2]', '3,[0 3]', '[1 1]']})`,
  ...each`cell2mat(${['{}', '{1,2;3,4}', '{[1 2],3;[4 5],6}', '{[1;2],[3;4]}', "{'ab','c'}", '{true,false}', '{1,[]}', '{1i,2}', "{1,'a'}", '{[1 2];3}', '5', `num2cell(${PAGES})`, `num2cell(${PAGES},1)`, "{struct('a',1),struct('a',2)}"]})`,
  ...each`cellfun(${['@numel', '@isempty', "'isempty'", "'length'", '@size', '@class', '@(x) x']}, ${[MIXED, '{2i}']}${['', ",'UniformOutput',false"]})`,
  ...each`arrayfun(${['@(x) x*2', '@(x) x>1', '@(x) [x x]', '@(x) x']}, ${[MATRIX, PAGES, '[1i 2]', "'ab'", 'zeros(0,3)']}${['', ",'UniformOutput',false"]})`,
  ...results(2, each`cellfun(@${'max size'}, {[1 9 3],[7 2]}${['', ",'UniformOutput',false"]})`),
  ...each`bsxfun(${['@plus', '@max', '@gt', '@(a,b) a.*b+1']}, ${[MATRIX, PAGES, '[1 2]']}, ${['2', '[1 2 3]', '[1;2]']})`,
  ...results(2, each`deal(${['1', "1,'a'", '1,2,3']})`),
  ...lines`
    cellfun(@plus, {1, 2}, {10, 20})
    cellfun(@plus, {1, 2}, {10})
    cellfun(@numel, [1 2])
    cellfun(@numel, {})
    cellfun('size', {ones(2, 3)}, 2)
    cellfun(@(x) error('no'), {1, 2}, 'ErrorHandler', @(e, x) e.index * 10)
    arrayfun(@(s) s.a, struct('a', {4, 5}))
    arrayfun(@(a, b) a + b, [1 2], [1; 2])
    structfun(@sum, struct('a', [1 2], 'b', 5))
    structfun(@(x) [x x], struct('a', 1, 'b', 'c'), 'UniformOutput', false)
    getfield(struct('a', struct('b', 7)), 'a', 'b')
    getfield(struct('a', 1), 'z')
    setfield(struct('a', 1), 'b', {2})
    cell2struct({1; 'x'}, {'a'; 'b'})
    cell2struct({1, 2; 3, 4; 5, 6}, {'a', 'b'}, 2)
    cell2struct({1, 2}, {'a'}, 2)
    numfields(struct('a', 1))
    feval(@plus, 1, 2)
    feval('max', [1 5])
    func2str(@sin)
    c = cell(1, 2); [c{:}] = deal(0); r = c;
  `,
];
