// The parts of the File System Access API that only Chromium has, and that TypeScript therefore leaves out.

interface FilePickerOptions {
  readonly suggestedName?: string;
  readonly multiple?: boolean;
  readonly types?: readonly { readonly description: string; readonly accept: Record<string, readonly string[]> }[];
}

interface Window {
  showSaveFilePicker?(options: FilePickerOptions): Promise<FileSystemFileHandle>;
  showOpenFilePicker?(options: FilePickerOptions): Promise<FileSystemFileHandle[]>;
}

interface FileSystemHandle {
  queryPermission?(options: { readonly mode: 'read' | 'readwrite' }): Promise<PermissionState>;
  requestPermission?(options: { readonly mode: 'read' | 'readwrite' }): Promise<PermissionState>;
}
