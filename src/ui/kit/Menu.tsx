import { Ellipsis, type LucideIcon } from 'lucide-react';
import { lazy, type ReactElement, useRef, useState } from 'react';
import { Button, type ButtonProps, IconButton } from './Button';
import { Deferred } from './Deferred';
import { toastError } from './toast';
import './menu.css';

const MenuPopup = lazy(() => import('./MenuPopup'));

export interface MenuAction {
  readonly label: string;
  readonly onSelect: () => void;
  readonly icon?: LucideIcon;
  readonly shortcut?: string;
  /** Makes it a tick box. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly danger?: boolean;
}

/** Its items take the place of the menu's own, which suits a narrow screen. */
export interface Submenu {
  readonly label: string;
  readonly items: readonly MenuItem[];
}

export type MenuItem = MenuAction | Submenu | { readonly heading: string } | 'separator';

interface MenuProps extends Pick<ButtonProps, 'variant' | 'size' | 'icon' | 'className'> {
  readonly label: string;
  /** Shows the label as text. Otherwise the button is an icon, three dots unless given. */
  readonly showLabel?: boolean;
  readonly align?: 'start' | 'end';
  /** Or what fetches them each time that it opens. */
  readonly items: readonly MenuItem[] | (() => Promise<readonly MenuItem[]>);
  /** For a long menu, where the screen is wide enough. */
  readonly twoColumns?: boolean;
}

/** Until it opens it is only a button, so hundreds of them cost nothing. */
export function Menu({ label, showLabel, align = 'end', items, twoColumns, icon, ...look }: MenuProps): ReactElement {
  const [open, setOpen] = useState(false);
  const [fetched, setFetched] = useState<readonly MenuItem[]>([]);
  const button = useRef<HTMLButtonElement>(null);
  async function toggle(): Promise<void> {
    if (!open && typeof items === 'function') setFetched(await items());
    setOpen(!open);
  }
  const trigger: ButtonProps = {
    variant: 'ghost',
    ...look,
    ref: button,
    'aria-haspopup': 'menu',
    'aria-expanded': open,
    onClick: () => toggle().catch(toastError),
  };
  return (
    <span className="menu">
      {showLabel ? (
        <Button icon={icon} {...trigger}>
          {label}
        </Button>
      ) : (
        <IconButton icon={icon ?? Ellipsis} label={label} {...trigger} />
      )}
      {open && (
        <Deferred>
          <MenuPopup
            {...{ label, align, twoColumns, button }}
            items={typeof items === 'function' ? fetched : items}
            onClose={() => setOpen(false)}
          />
        </Deferred>
      )}
    </span>
  );
}
