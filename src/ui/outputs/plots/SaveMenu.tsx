import { Download } from 'lucide-react';
import type { ReactElement, RefObject } from 'react';
import { download } from '../../kit/download';
import { Menu, type MenuAction } from '../../kit/Menu';
import { toast } from '../../kit/toast';
import { pngOf, svgOf } from './saving';

interface Props {
  /** An element that holds the picture's sheets. */
  readonly picture: RefObject<Element | null>;
  readonly name: string;
  readonly description: string;
}

export function SaveMenu({ picture, name, description }: Props): ReactElement {
  const item = (format: string, make: typeof svgOf): MenuAction => ({
    label: `Download ${format}`,
    onSelect: () =>
      picture.current &&
      make(picture.current, description).then(
        (file) => download(`${name}.${format.toLowerCase()}`, file),
        () => toast(`The picture could not be saved as ${format}.`, { tone: 'error' }),
      ),
  });
  return (
    <Menu label="Download the picture" icon={Download} size="small" items={[item('SVG', svgOf), item('PNG', pngOf)]} />
  );
}
