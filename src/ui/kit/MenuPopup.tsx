import { Check, ChevronLeft, ChevronRight } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { type ReactElement, type RefObject, useState } from 'react';
import type { MenuItem, Submenu } from './Menu';

interface Props {
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly align: 'start' | 'end';
  readonly twoColumns?: boolean;
  readonly button: RefObject<HTMLButtonElement | null>;
  readonly onClose: () => void;
}

/** Leads into a submenu or back out of it, and leaves the menu open. */
function Turn({ label, back, onTurn }: { label: string; back?: boolean; onTurn: () => void }): ReactElement {
  function turn(event: Event): void {
    event.preventDefault();
    const menu = (event.target as Element).closest<HTMLElement>('[role=menu]');
    menu?.focus();
    menu?.scrollTo(0, 0);
    onTurn();
  }
  return (
    <DropdownMenu.Item
      className="menu-item menu-turn"
      aria-haspopup={back ? undefined : 'menu'}
      aria-label={back ? `Back from ${label}` : undefined}
      onSelect={turn}
    >
      {back ? <ChevronLeft aria-hidden /> : <span className="lucide" />}
      {back ? <strong>{label}</strong> : label}
      {!back && <ChevronRight aria-hidden />}
    </DropdownMenu.Item>
  );
}

function Item({
  item,
  onEnter,
}: {
  readonly item: MenuItem;
  readonly onEnter: (submenu: Submenu) => void;
}): ReactElement {
  if (item === 'separator') return <DropdownMenu.Separator className="menu-separator" />;
  if ('heading' in item) return <DropdownMenu.Label className="menu-heading">{item.heading}</DropdownMenu.Label>;
  if ('items' in item) return <Turn label={item.label} onTurn={() => onEnter(item)} />;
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
  const [entered, enter] = useState<Submenu>();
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
          {entered && <Turn back label={entered.label} onTurn={() => enter(undefined)} />}
          {(entered?.items ?? items).map((item, position) => (
            <Item key={`${entered?.label} ${position}`} item={item} onEnter={enter} />
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
