import { ArrowLeftRight, FolderArchive, FolderOpen } from 'lucide-react';
import { chooseFiles } from '../../kit/choose-files';
import { command } from '../../kit/command';
import { toastError } from '../../kit/toast';
import { takeFiles } from '../import/take-files';

const lazily = (action: 'switchScript' | 'downloadFolder') => (): unknown =>
  import('./project').then((project) => project[action]()).catch(toastError);

export const folderCommands = {
  folder: command('Open a folder…', FolderOpen, () => chooseFiles({ webkitdirectory: true }, takeFiles)),
  switch: command('Switch script…', ArrowLeftRight, lazily('switchScript')),
  zip: command('Download folder (.zip)', FolderArchive, lazily('downloadFolder')),
};
