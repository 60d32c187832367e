// Writes `core/kernels/signatures.ts`: the kernels' TypeScript declarations, read from their AssemblyScript source.
import { parseSync } from 'vite';

const NUMBERS = ['usize', 'isize', 'i32', 'u32', 'f64'];

/** What JavaScript passes for a WebAssembly type. A `bool` comes back as 0 or 1. */
function typeInScript(type: string, role: 'parameter' | 'result'): string | undefined {
  if (type === 'bool') return role === 'parameter' ? 'boolean' : '0 | 1';
  if (type === 'void') return 'void';
  return NUMBERS.includes(type) ? 'number' : undefined;
}

/** One member of the interface for each function that the file exports. */
function membersOf(text: string): string[] {
  const slice = (node?: { start: number; end: number } | null): string => text.slice(node?.start, node?.end);
  return parseSync('kernel.ts', text).program.body.flatMap((statement) => {
    const kernel = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    if (kernel?.type !== 'FunctionDeclaration') return [];
    const name = slice(kernel.id);
    const translated = (annotation: string, role: 'parameter' | 'result'): string => {
      const type = typeInScript(annotation.replace(':', '').trim(), role);
      if (!type) throw new Error(`The kernel ${name} has a ${role} that JavaScript cannot pass: ${annotation}`);
      return type;
    };
    const parameters = kernel.params.map((parameter) => {
      const [label, annotation] = slice(parameter).split(':');
      return `${label}: ${translated(annotation, 'parameter')}`;
    });
    return `  ${name}(${parameters.join(', ')}): ${translated(slice(kernel.returnType), 'result')};`;
  });
}

/** `sources` holds the text of each file of `core/kernels/assembly`, by its name. */
export function kernelSignatures(sources: Readonly<Record<string, string>>): string {
  const groups = Object.entries(sources).map(([file, text]) => [`  // ${file}`, ...membersOf(text)].join('\n'));
  const heading = '// Generated from assembly/ by `npm run generate`. Each kernel is described where it is defined.';
  return `${heading}\n\nexport interface Kernels {\n${groups.join('\n\n')}\n}\n`;
}
