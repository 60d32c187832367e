import { Download } from 'lucide-react';
import type { ReactElement, RefObject } from 'react';
import { Button } from '../../kit/Button';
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

/** The ending of `file` chooses between SVG and PNG. */
function save({ picture, description }: Omit<Props, 'name'>, file: string): void {
  if (!picture.current) return;
  (/\.svg$/i.test(file) ? svgOf : pngOf)(picture.current, description).then(
    (content) => download(file, content),
    () => toast(`The picture could not be saved as ${file}.`, { tone: 'error' }),
  );
}

export function SaveMenu(props: Props): ReactElement {
  const items = ['SVG', 'PNG'].map(
    (format): MenuAction => ({
      label: `Download ${format}`,
      onSelect: () => save(props, `${props.name}.${format.toLowerCase()}`),
    }),
  );
  return <Menu label="Download the picture" icon={Download} size="small" items={items} />;
}

/** For a file that the code saved the picture as. */
export function SaveButton(props: Props): ReactElement {
  return (
    <Button icon={Download} size="small" onClick={() => save(props, props.name)}>
      Download {props.name}
    </Button>
  );
}
