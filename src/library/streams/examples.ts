// The file that the examples of this family work on.
export const WRITTEN = "f = fopen('squares.txt', 'w');\nfprintf(f, '%d %d\\n', [1:3; 1 4 9]);\nfclose(f);";
export const OPENED = `${WRITTEN}\nf = fopen('squares.txt');`;
