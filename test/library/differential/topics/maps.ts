import { type Case, lines } from '../cases';

const M = "m = containers.Map({'b', 'a', 'c'}, {1, 'two', [3 4]});";

const maps: Case[] = [
  ...lines`
    r = keys(m);
    r = values(m);
    r = values(m, {'c'; 'a'});
    r = m('c')(2);
    r = m('d');
    r = m(1);
    r = double([m.Count, length(m), size(m), isempty(m)]);
    r = {m.KeyType, m.ValueType, class(m)};
    r = isKey(m, {'a', 'z', 3});
    r = {m.isKey('a'), m.keys(), m.values({'b'})};
    r = m.keys{2};
    remove(m, 'a'); r = keys(m);
    m.remove({'a', 'b'}); r = keys(m);
    n = m; n('z') = 5; r = keys(m);
    s.m = m; s.m('z') = 5; r = m('z');
    m('b') += 4; r = m('b');
    m('b') = []; r = values(m);
    n = [m; containers.Map({'a', 'z'}, [8 9])]; r = {values(n), keys(m)};
    r = {}; for k = keys(m), r{end+1} = m(k{1}); end
  `.map((code) => `${M} ${code}`),
  ...lines`
    m = containers.Map(); r = {keys(m), values(m), isempty(m)};
    m = containers.Map; m('x') = 1; r = m('x');
    m = containers.Map('k', [1 2 3]); r = m('k');
    m = containers.Map([10 2 3], {'a', 'b', 'c'}); r = {keys(m), values(m), m.KeyType};
    m = containers.Map({'a', 'b'}, [5 6]); r = {values(m), m.ValueType};
    m = containers.Map({'a', 'b'}, {1, 2}, 'UniformValues', false); r = m.ValueType;
    m = containers.Map({'a', 'b'}, [1 2 3]); r = 1;
    m = containers.Map('KeyType', 'double', 'ValueType', 'any'); m(2.5) = 'x'; m(-1) = {1}; r = {keys(m), values(m)};
    m = containers.Map('KeyType', 'double', 'ValueType', 'any'); m('a') = 1; r = 1;
    m = containers.Map('KeyType', 'double', 'ValueType', 'double'); for k = 1:300, m(k) = k^2; end; r = sum(cell2mat(values(m)));
    m = containers.Map('a', 1); remove(m, 'z'); r = 1; ==> error('refused')
    m = containers.Map; m('') = 7; r = keys(m); ==> {''}
    containers.Map = 3; r = containers.Map;
  `,
  "function mark(m), m('seen') = true; end\nm = containers.Map(); mark(m); r = keys(m);",
];

/** Octave has none, so these are MATLAB's documented answers. */
const dictionaries = lines`
  d = dictionary([3 1], [9 1]); d(2) = 4; r = {keys(d), values(d), d([1 2; 3 3]), numEntries(d)}; ==> {[3; 1; 2], [9; 1; 4], [1 4; 9 9], 3}
  d = dictionary(1, 2); e = d; e(1) = 5; e(7) = 8; f = e; e(7) = 9; e(8) = 0; r = {values(d), values(f), values(e)}; ==> {2, [5; 8], [5; 9; 0]}
  d = dictionary(1:3, 0); d(2) = []; r = {keys(d), isKey(d, [1 2])}; ==> {[1; 3], [true false]}
  d = dictionary('a', 1, 'b', 2); r = {d('b'), cellstr(keys(d)), d.isKey('c')}; ==> {2, {'a'; 'b'}, false}
  d = dictionary; d{1} = [1 2 3]; d{1}(2) = 0; r = {d{1}, d(1)}; ==> {[1 0 3], {[1 0 3]}}
  d = dictionary(1, 'one'); r = {class(d(1)), char(d(1))}; ==> {'string', 'one'}
  d = dictionary([1 1], [2 3]); r = values(remove(insert(d, 4, 5), 9)); ==> [3; 5]
  T = entries(dictionary([2 3], [4 9])); r = [T.Key, T.Value]; ==> [2 4; 3 9]
  lookup(dictionary(1, 10), [1 2], 'FallbackValue', 0) ==> [10 0]
  [isConfigured(dictionary), isequal(dictionary(1, 2), dictionary(1, 2))] ==> [false true]
  d = dictionary(1, 2); r = d(5); ==> error('refused')
  d = dictionary(1, 2); d(3) = 'x'; r = 1; ==> error('refused')
  dictionary(1:2, 1:3) ==> error('refused')
`;

export const cases = [...maps, ...dictionaries];
