% Writes the samples of Octave's text format and of level 4, and the same variables at level 5 to compare them with.
save_header_format_string('# Created by Octave');
number = pi; gaps = [1 2 3; 4 NaN -Inf]; z = [1+2i 0; 3 -4i]; words = ['ab'; 'cd']; none = zeros(0, 3);
S = sparse([1 0 0; 0 0 2i]);
save -v4 octave-level-4.mat number gaps z words none S
yes = true; mask = [true false; false false]; range = 1:2:7; tenths = 0:0.1:0.3; pages = reshape(1:8, 2, 2, 2);
point.x = 1; point.label = "two\nlines # name: x"; people = struct('age', {1, 2}); items = {1, 'a'; [], {}};
D = 2 * eye(2, 3); [~, ~, P] = lu([1 2 0; 0 0 3; 4 5 6]); accent = 'é'; blank = '';
save -v6 octave-level-5.mat
handle = @(x) x + number;
save -text octave-text.txt
