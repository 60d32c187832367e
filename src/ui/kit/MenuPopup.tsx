import { Check } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, RefObject } from 'react';
import type { MenuItem } from './Menu';

interface Props {
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly align: 'start' | 'end';
  readonly twoColumns?: boolean;
  readonly button: RefObject<HTMLButtonElement | null>;
  readonly onClose: () => void;
}

function Item({ item }: { readonly item: MenuItem }): ReactElement {
  if (item === 'separator') return <DropdownMenu.Separator className="menu-separator" />;
  if ('heading' in item) return <DropdownMenu.Label className="menu-heading">{item.heading}</DropdownMenu.Label>;
  const { label, shortcut, checked, danger, disabled, onSelect } = item;
  const Icon = checked ? Check : item.icon;
  const shared = {
    className: danger ? 'menu-item menu-item-danger' : 'menu-item',
    disabled,
    onSelect: () => onSelect(),
    children: (
      <>
        {Icon ? <Icon aria-hidden /> : <span className="lucide" />}
        {label}
        {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
      </>
    ),
  };
  if (checked === undefined) return <DropdownMenu.Item {...shared} />;
  return <DropdownMenu.CheckboxItem checked={checked} {...shared} />;
}

export default function MenuPopup({ label, items, align, twoColumns, button, onClose }: Props): ReactElement {
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={onClose}>
      <DropdownMenu.Trigger asChild>
        <span className="menu-anchor" aria-hidden />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal
        container={button.current?.closest<HTMLElement>('[role=dialog]') ?? document.querySelector('main')}
      >
        <DropdownMenu.Content
          className="menu-popup"
          data-two-columns={twoColumns}
          aria-label={label}
          aria-labelledby={undefined}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          loop
          // A press on the button closes the menu by toggling it.
          onInteractOutside={(event) => button.current?.contains(event.target as Node) && event.preventDefault()}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body) button.current?.focus({ preventScroll: true });
          }}
        >
          {items.map((item, position) => (
            <Item key={position} item={item} />
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
