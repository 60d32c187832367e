import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { IconButton } from './Button';
import { useToastHost } from './toast';
import './dialog.css';

interface Props {
  readonly title: string;
  readonly description?: ReactNode;
  readonly size?: 'small' | 'medium' | 'large';
  /** Its buttons, the main one last. */
  readonly footer?: ReactNode;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

const hostToasts = (element: HTMLElement | null): void => useToastHost.setState(element, true);

/** Open for as long as it is mounted. Focus starts on the element marked `data-autofocus`, if there is one. */
export function Dialog({ title, description, size = 'medium', footer, onClose, children }: Props): ReactElement {
  const [opener] = useState(document.activeElement);
  const content = useRef<HTMLDivElement>(null);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="dialog-backdrop" />
        <Primitive.Content
          ref={content}
          className={`dialog dialog-${size}`}
          {...(description ? {} : { 'aria-describedby': undefined })}
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            (content.current?.querySelector<HTMLElement>('[data-autofocus]') ?? content.current)?.focus();
          }}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
          }}
          // To Radix, which follows React's tree, the messages are outside.
          onInteractOutside={(event) => (event.target as Element).closest('.toast') && event.preventDefault()}
        >
          <div className="dialog-head">
            <div>
              <Primitive.Title>{title}</Primitive.Title>
              {description && <Primitive.Description>{description}</Primitive.Description>}
            </div>
            <IconButton icon={X} label="Close" onClick={onClose} />
          </div>
          {children && <div className="dialog-body">{children}</div>}
          {footer && <div className="dialog-foot">{footer}</div>}
          <div ref={hostToasts} />
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
